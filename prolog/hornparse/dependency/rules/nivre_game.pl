:- module(hornparse_nivre_game,
          [ nivre_game/4                % +Grammar, +Sentence, -Game, -State
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, reverse/2]).
:- use_module('../../strategies/machinery/watch', [count_step/2, new_watch/3, watched/2]).
:- use_module(arc_eager, [arc_eager/7, finish/6, transition/4]).
:- use_module(commentary, [word_name/3]).
:- use_module(drules, [drule_text/2, word_form/2]).
:- use_module(licensing, [licensed/6]).
:- use_module(lookahead, [can_finish/4, lookahead/3]).
:- use_module(rule_parsing, [rule_task/4]).
:- use_module(tracing, [dependency_trace/6, transition_event/4]).

/** <module> Playing Nivre's parser

A move is legal if a clause of transition/4 makes it, and the last move names the
root. strategies/practice/referee.pl says what each predicate here is for. As in
the parser itself, a grammar's constraints play no part.

The state of the game is `play(State, Memo, Events)`, with the latest event
first. Memo is that of lookahead.pl, or `lost` once no tree can be reached.
*/

:- public legal/4, objection/4, label/3, offers/3, standing/4, outlook/3, trace/3.

%!  nivre_game(+Grammar, +Sentence, -Game, -State) is det.
%
%   Game is that of Nivre's parser on Sentence, and begins in State.

nivre_game(Grammar, Sentence, hornparse_nivre_game:Setup,
           play(state([], Words, []), Memo, [])) :-
    rule_task(Grammar, Sentence, [algorithm(nivre)], task(_, Rules, _, _, Words)),
    lookahead(Rules, Words, Memo),
    Setup = game{rules: Rules, words: Words, shown_rules: []}.

%   The student's move, and the parser's action.

action('left arc'(Function), left_arc(_, _, Function, _)).
action('right arc'(Function), right_arc(_, _, Function, _)).
action(reduce, reduce(_)).
action(shift, shift(_)).
action(root, root(_, _, _)).

legal(Setup, Move, play(State0, Memo0, Events), play(State, Memo, [Event|Events])) :-
    game{rules: Rules, words: Words} :< Setup,
    \+ rooted(State0),
    action(Move, Action),
    (   Move == root
    ->  State0 = state(_, [], _),
        finish(exhaustive, Rules, Words, State0, Taken, State)
    ;   transition(Taken, Rules, State0, State)
    ),
    Taken = Action,
    ( can_finish(Action, State, Memo0, Memo1) -> Memo = Memo1 ; Memo = lost ),
    length(Events, Parent),
    transition_event(Action, State, Parent, Event).

rooted(state(_, _, [d(0, _, _)|_])).

trace(Setup, play(State, _, Backward), Trace) :-
    get_dict(words, Setup, Words),
    reverse(Backward, Events),
    ( rooted(State) -> Count = 1 ; Count = unknown ),
    dependency_trace(nivre, student, Words, Count, Events, Trace).

standing(Setup, Play, Status, Note) :-
    Play = play(State, _, _),
    (   rooted(State)
    ->  Status-Note = won-tree_complete
    ;   \+ \+ legal(Setup, _, Play, _)
    ->  Status-Note = open-your_move(nivre)
    ;   Status-Note = stuck-no_move_left
    ).

label(_, Move, Label) :-
    (   Move =.. [Arc, Function]
    ->  format(string(Label), "~w as ~w", [Arc, Function])
    ;   atom_string(Move, Label)
    ).

offers(Setup, _, Offers) :-
    get_dict(rules, Setup, rules(Links, _)),
    findall(Function, member(drule(_, _, Function, _)-_, Links), Repeated),
    list_to_set(Repeated, Functions),
    findall(Move-false,
            (   member(Move, [shift, reduce, root])
            ;   member(Move, ['left arc'(Function), 'right arc'(Function)]),
                member(Function, Functions)
            ),
            Offers).

%   The exhaustive parser goes on from here. Its look-ahead spares it all dead
%   ends but those where features clash, so its steps are still bounded.

outlook(Setup, play(State, Memo, _), Outlook) :-
    game{rules: Rules, words: Words} :< Setup,
    new_watch(20_000, false, Watch),
    (   rooted(State)
    ->  Outlook = over
    ;   watched(arc_eager(exhaustive, Rules, Words, ahead(Watch, First), Memo, State, _), Ended)
    ->  (   Ended == true
        ->  once(action(Move, First)),
            Outlook = next(Move, none)
        ;   Outlook = unknown
        )
    ;   Outlook = lost
    ).

ahead(Watch, First, Action, State, Memo0, Memo) :-
    can_finish(Action, State, Memo0, Memo),
    count_step(Watch, _),
    ignore(First = Action).

objection(Setup, Move, play(State, _, _), Why) :-
    game{rules: Rules, words: Words} :< Setup,
    maplist(word_form, Words, Forms),
    once(objection(Move, State, Rules, Forms, Why)).

objection(shift, _, _, _, nothing_to_shift).
objection(reduce, state([], _, _), _, _, nothing_to_pop).
objection(reduce, state([Top|_], _, _), _, Forms, top_without_head(Name)) :-
    shown_word(Forms, Top, Name-_).
objection(root, state(_, [Next|_], _), _, Forms, root_too_early(Name)) :-
    shown_word(Forms, Next, Name-_).
objection(root, state(Stack, [], Arcs), Rules, Forms, Why) :-
    findall(Word, ( member(Word, Stack), \+ head_of(Word, Arcs, _) ), Latest),
    reverse(Latest, Headless),
    maplist(shown_word(Forms), Headless, Shown),
    (   Headless = [Root]
    ->  (   licensed(Rules, w(0, root, [root]), Root, root, _, _)
        ->  Why = links_clash
        ;   Shown = [Only],
            Why = not_a_root(Only)
        )
    ;   findall(Name, member(Name-_, Shown), Names),
        Why = several_roots(Names)
    ).
objection(Move, state(Stack, Buffer, Arcs), Rules, Forms, Why) :-
    memberchk(Move-Side, ['left arc'(Function)-left, 'right arc'(Function)-right]),
    (   Stack-Buffer = [Top|_]-[Next|_]
    ->  ( Side == left -> Head-Dependent = Next-Top ; Head-Dependent = Top-Next ),
        maplist(shown_word(Forms), [Head, Dependent], [Governor, Governed]),
        (   head_of(Dependent, Arcs, At)
        ->  word_name(Forms, At, Own),
            Governed = Name-_,
            Why = has_a_head(Name, Own)
        ;   findall(Other, licensed(Rules, Head, Dependent, Side, Other, _), Others),
            Why = unlicensed(Governor, Governed, Side, Function, Others)
        )
    ;   Stack == []
    ->  Why = arc_without(top)
    ;   Why = arc_without(next_word)
    ).

head_of(w(Id, _, _), Arcs, Head) :-
    memberchk(d(Head, Id, _), Arcs).

shown_word(Forms, w(Id, _, Categories), Name-Texts) :-
    word_name(Forms, Id, Name),
    maplist(drule_text, Categories, Texts).
