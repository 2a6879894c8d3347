:- module(hornparse_arc_eager,
          [ arc_eager/6,                % +Strategy, +Licence, +Words, :Watch, +Memo, -Pairs
            arc_eager/7,                % +Strategy, +Licence, +Words, :Watch, +Memo, +State, -Pairs
            transition/4,               % ?Action, +Licence, +State0, -State
            finish/6                    % +Strategy, +Licence, +Words, +State0, -Action, -State
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(licensing, [licensed/6, narrowed/7, may_dominate/3, reading/4]).

/** <module> Nivre's arc-eager parser

The parser reads the words once, from left to right. It links only the top of
its stack with the next word, and makes each link as early as it can. For _the
waiter ran_:

    shift      [the]       waiter ran
    left arc   []          waiter ran     the <- waiter
    shift      [waiter]    ran
    left arc   []          ran            waiter <- ran
    shift      [ran]
    root       [ran]                      ran is the root

A state is `state(Stack, Buffer, Arcs)`. The top of the stack and the next word
come first in their lists, and an arc is `d(Head, Dependent, Function)`, between
positions. As in the book the stack starts empty; the root is named at the end.

Links are licensed by D-rules (see licensing.pl) or, for the oracle, by
`gold(Pairs)`, which has a Head-Function for each position. Where several
transitions are possible, a _strategy_ chooses:

  - `priorities`: the first of left arc, right arc, reduce and shift
  - `shift_rule`: the same, but keep a top that may yet govern the next word
  - `exhaustive`: each in turn, on backtracking
  - `oracle`: the one that leads to the gold tree
*/

:- meta_predicate
    arc_eager(+, +, +, 4, +, -),
    arc_eager(+, +, +, 4, +, +, -).

%!  arc_eager(+Strategy, +Licence, +Words, :Watch, +Memo, -Pairs) is nondet.
%!  arc_eager(+Strategy, +Licence, +Words, :Watch, +Memo, +State, -Pairs) is nondet.
%
%   Pairs has Head-Function for each word, with the head `none` if it found no
%   other. Only the strategy `exhaustive` has several answers. Each step is shown
%   to call(Watch, Action, State, Memo0, Memo), which may veto it. The parser
%   starts at the first word, or goes on from State.

arc_eager(Strategy, Licence, Words, Watch, Memo, Pairs) :-
    arc_eager(Strategy, Licence, Words, Watch, Memo, state([], Words, []), Pairs).

arc_eager(Strategy, Licence, Words, Watch, Memo0, First, Pairs) :-
    steps(Strategy, Licence, Watch, start, First, Memo0, State0, Memo),
    finish(Strategy, Licence, Words, State0, Action, State),
    call(Watch, Action, State, Memo, _),
    state_pairs(State, Words, Pairs).

steps(Strategy, Licence, Watch, Last, State0, Memo0, State, Memo) :-
    (   State0 = state(_, [], _)
    ->  State-Memo = State0-Memo0
    ;   choose(Strategy, Licence, Last, State0, Action, State1),
        call(Watch, Action, State1, Memo0, Memo1),
        steps(Strategy, Licence, Watch, Action, State1, Memo1, State, Memo)
    ).

%!  transition(?Action, +Licence, +State0, -State) is nondet.
%
%   The four transitions, in their order of priority.

transition(left_arc(Top, Next, Function, Rule), Licence,
           state([Top|Stack], [Next|Buffer], Arcs),
           state(Stack, [Head|Buffer], [Arc|Arcs])) :-
    \+ has_head(Top, Arcs, _),
    link(Licence, Next, Top, left, Function, Rule, Head, _),
    arc(Next, Top, Function, Arc).
transition(right_arc(Top, Next, Function, Rule), Licence,
           state([Top|Stack], [Next|Buffer], Arcs),
           state([Dependent, Head|Stack], Buffer, [Arc|Arcs])) :-
    link(Licence, Top, Next, right, Function, Rule, Head, Dependent),
    arc(Top, Next, Function, Arc).
transition(reduce(Top), Licence,
           state([Top, Below|Stack], Buffer, Arcs),
           state([Head|Stack], Buffer, Arcs)) :-
    has_head(Top, Arcs, Function),      % Below learns what Top has turned out to be
    once(link(Licence, Below, Top, right, Function, _, Head, _)).
transition(shift(Next), _,
           state(Stack, [Next|Buffer], Arcs),
           state([Next|Stack], Buffer, Arcs)).

%   The strategies. A reduce that a shift follows could have waited, so
%   without that sequence each tree has one derivation.

choose(priorities, Licence, _, State0, Action, State) :-
    once(transition(Action, Licence, State0, State)).
choose(shift_rule, Rules, _, State0, Action, State) :-
    State0 = state(_, [Next|_], _),
    once(( transition(Action, Rules, State0, State),
           \+ ( Action = reduce(Top), may_dominate(Rules, Top, Next) )
         )).
choose(exhaustive, Licence, Last, State0, Action, State) :-
    transition(Action, Licence, State0, State),
    \+ ( Last = reduce(_), Action = shift(_) ).
choose(oracle, Gold, _, State0, Action, State) :-
    State0 = state(Stack, [Next|_], _),
    once(( transition(Action, Gold, State0, State),
           \+ ( Action = reduce(_), \+ linked_to_any(Gold, Next, Stack) )
         )).

linked_to_any(Gold, Next, Stack) :-
    member(Word, Stack),
    (   link(Gold, Word, Next, right, _, _, _, _)
    ;   link(Gold, Next, Word, left, _, _, _, _)
    ).

%!  finish(+Strategy, +Licence, +Words, +State0, -Action, -State) is multi.
%
%   No word is left in State0. Action names the root, or is `stop` if there can
%   be none. All words without a head are still on the stack. The exhaustive
%   parser wants just one; the others make the first that can be so the root.

finish(Strategy, Licence, Words, State0, Action, State) :-
    State0 = state(Stack, _, Arcs),
    findall(Word, ( member(Word, Stack), \+ has_head(Word, Arcs, _) ), Latest),
    reverse(Latest, Headless),
    (   (   Strategy == exhaustive
        ->  Headless = [Root],
            root(Licence, Words, Root, State0, Action, State)
        ;   once(( member(Root, Headless),
                   root(Licence, Words, Root, State0, Action, State)
                 ))
        )
    *-> true
    ;   Action-State = stop-State0
    ).

root(Licence, Words, Root, state(Stack, [], Arcs), root(Root, Function, Rule), State) :-
    Origin = w(0, root, [root]),
    link(Licence, Origin, Root, root, Function, Rule, _, _),
    arc(Origin, Root, Function, Arc),
    State = state(Stack, [], [Arc|Arcs]),
    (   Licence = gold(_)
    ->  true
    ;   state_pairs(State, Words, Pairs),
        \+ \+ reading(Licence, Words, Pairs, _)
    ).

%   Rule lets Head0 govern Dependent0. Head and Dependent are the same words with
%   only the categories that fit this link.

link(Licence, Head0, Dependent0, Side, Function, Rule, Head, Dependent) :-
    (   Licence = gold(Pairs)
    ->  arc(Head0, Dependent0, Function, d(At, Id, Function)),
        arg(Id, Pairs, At-Function),
        Rule-Head-Dependent = none-Head0-Dependent0
    ;   licensed(Licence, Head0, Dependent0, Side, Function, Rule),
        narrowed(Licence, Head0, Dependent0, Side, Function, Head, Dependent)
    ).

arc(w(Head, _, _), w(Dependent, _, _), Function, d(Head, Dependent, Function)).

has_head(w(Id, _, _), Arcs, Function) :-
    memberchk(d(_, Id, Function), Arcs).

state_pairs(state(_, _, Arcs), Words, Pairs) :-
    maplist(word_pair(Arcs), Words, Pairs).

word_pair(Arcs, w(Id, _, _), Pair) :-
    (   memberchk(d(Head, Id, Function), Arcs)
    ->  Pair = Head-Function
    ;   Pair = none-'_'
    ).
