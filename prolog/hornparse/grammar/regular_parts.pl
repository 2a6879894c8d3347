:- module(hornparse_regular_parts,
          [ plain_rules/3               % +Written, -Rules, -Helpers
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, partition/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2, list_to_set/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_keys/2]).
:- use_module('../support/limits', [within_limit/3]).

/** <module> Optional, repeated and alternative parts as plain rules

Linguistics books write `NP -> (Det) Adj* N`. Here such a body is a list of
items and of two kinds of part:

  - `either(Bodies)`: one of the Bodies; `(Det)` is `either([[cat('Det')], []])`
  - `any(Body)`: Body any number of times; `PP+` is `PP` and then `any([PP])`

The bodies of a category are read from left to right, as by a deterministic
automaton. A _state_ is the set of what remains of them. Where a state can
repeat, it gets a helper category, which trees do not show (see
inline_categories.pl). All other states are written out:

    NP -> Det NP~1 | Adj NP~1 | N           NP~1 stands for `Adj* N`
    NP~1 -> Adj NP~1 | N

Since the automaton is deterministic, a row of daughters has one derivation,
however many ways the written bodies match it, and trees are counted once. No
helper is empty or left-recursive, so every parser can take the rules.
*/

%!  plain_rules(+Written:list, -Rules:list, -Helpers:list(atom)) is det.
%
%   Written and Rules are `rule/4` terms, but only Written have parts. A rule's
%   weight is shared equally among the rules that it becomes.
%
%   @error `limit` if they would be more than the limit `variants`.

plain_rules(Written, Rules, Helpers) :-
    findall(Head, ( member(rule(Head, Body, _, _), Written), has_part(Body) ), Heads0),
    sort(Heads0, Heads),
    partition(headed(Heads), Written, Regular, Plain),
    map_list_to_pairs(automaton_key, Regular, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    foldl(group_rules(Written), Groups, made(Made, Helpers, 0), made([], [], _)),
    append(Plain, Made, Unordered),
    sort(4, @=<, Unordered, Rules).

has_part(Body) :-
    ( memberchk(either(_), Body) -> true ; memberchk(any(_), Body) ).

headed(Heads, rule(Head, _, _, _)) :-
    memberchk(Head, Heads).

%   Weighted rules cannot share an automaton: it would mix their weights.

automaton_key(rule(Head, Body, Weight, Place), Key) :-
    (   Weight == none
    ->  Key = Head-none
    ;   Key = Head-weighted(Weight, Body, Place)
    ).

group_rules(Written, _-Group, made(Rules0, Helpers0, Count0), made(Rules, Helpers, Count)) :-
    Group = [rule(Head, _, Weight, _)|_],
    findall(Body-Place, member(rule(_, Body, _, Place), Group), State),
    empty_assoc(Names),
    findall(Name= ?(Name), ( member(Rule, Group), sub_term(?(Name), Rule) ), Found),
    sort(Found, Variables),
    expand([Head-Weight-State], setting(Head, Variables, Written),
           work(Names, Count0, Helpers0), work(_, Count, Helpers), Rules0, Rules).

%   expand(+Agenda, +Setting, +Work0, -Work)//
%
%   The rules of each category on the Agenda. Work is work(Names, Count,
%   Helpers): the helper of each state so far, their number, and the open end of
%   the list of their names.

expand([], _, Work, Work) --> [].
expand([Head-Weight-State|Agenda0], Setting, Work0, Work) -->
    { bodies(State, Weight, Bodies, Share),
      foldl(named_rule(Setting, Head, Share), Bodies, Rules, Work0-Agenda0, Work1-Agenda)
    },
    foldl(emit, Rules),
    expand(Agenda, Setting, Work1, Work).

emit(Rule) --> [Rule].

bodies(State, Weight, Bodies, Share) :-
    State = [_-First|_],
    Counter = count(0),
    findall(Body,
            ( path(State, Body),
              Counter = count(Before),
              Now is Before + 1,
              nb_setarg(1, Counter, Now),
              within_limit(variants, Now, First)
            ),
            Bodies),
    length(Bodies, Count),
    ( Weight == none -> Share = none ; Share is Weight / Count ).

%   path(+State, -Body) is nondet.
%
%   Body is body(Items, End, Place). The Items lead from State to the End, which
%   is `stop`, or state(Next) if a helper has to go on from there.

path(State, Body) :-
    findall(Step-Place, ( member(Rest-Place, State), step(Rest, [], Step) ), Steps),
    (   findall(Item, member(next(Item, _, _)-_, Steps), Items0),
        list_to_set(Items0, Items),
        member(Item, Items),
        findall(Rest-Place, member(next(Item, Rest, _)-Place, Steps), Next0),
        sort(1, @<, Next0, Next),
        path_after(Next, body(Later, End, Place)),
        Body = body([Item|Later], End, Place)
    ;   memberchk(stop-Place, Steps),
        Body = body([], stop, Place)
    ).

path_after(State, Body) :-
    (   member(Rest-Place, State),
        step(Rest, [], next(_, _, [_|_]))
    ->  (   Body = body([], state(State), Place)
        ;   once(( member(Other-Ending, State), step(Other, [], stop) )),
            Body = body([], stop, Ending)
        )
    ;   path(State, Body)
    ).

%   step(+Body, +Entered, -Step) is nondet.
%
%   Step is `stop` if Body can be empty, or next(Item, Rest, Entered) if it can
%   begin with Item. Entered are the repetitions begun on the way there. None is
%   begun twice, which would loop on `((A))*`.

step([], _, stop).
step([Part|Rest], Entered, Step) :-
    (   Part = either(Bodies)
    ->  member(Body, Bodies),
        append(Body, Rest, Next),
        step(Next, Entered, Step)
    ;   Part = any(Body)
    ->  (   \+ memberchk([Part|Rest], Entered),
            append(Body, [Part|Rest], Next),
            step(Next, [[Part|Rest]|Entered], Step)
        ;   step(Rest, Entered, Step)
        )
    ;   Step = next(Part, Rest, Entered)
    ).

named_rule(Setting, Head, Weight, body(Items, End, Place), rule(Head, Body, Weight, Place),
           Work0-Agenda0, Work-Agenda) :-
    (   End = state(State)
    ->  helper(Setting, Weight, State, Name, Work0-Agenda0, Work-Agenda),
        append(Items, [cat(Name)], Body)
    ;   Body = Items,
        Work-Agenda = Work0-Agenda0
    ).

helper(Setting, Weight, State, Name, Work0-Agenda0, Work-Agenda) :-
    Work0 = work(Names0, Count0, Helpers0),
    pairs_keys(State, Key),
    (   get_assoc(Key, Names0, Name)
    ->  Work-Agenda = Work0-Agenda0
    ;   State = [_-Place|_],
        within_limit(variants, Count0, Place),
        fresh_category(Setting, Count0, Count, Atom, Name),
        put_assoc(Key, Names0, Name, Names),
        Helpers0 = [Atom|Helpers],
        Work = work(Names, Count, Helpers),
        ( Weight == none -> Whole = none ; Whole = 1 ),
        nonempty(State, Rests),
        append(Agenda0, [Name-Whole-Rests], Agenda)
    ).

%   The rule that leads to a helper has a twin that stops there, so the helper
%   must take at least one item.

nonempty(State, Rests) :-
    findall([Item|Rest]-Place,
            ( member(Body-Place, State), step(Body, [], next(Item, Rest, _)) ),
            Rests).

%   In a feature grammar the helper carries the variables of the rule, so that in
%   `Adj[NUM=?n]* N[NUM=?n]` all agree.

fresh_category(setting(Head, Variables, Written), Count0, Count, Name, Category) :-
    ( Head = features(Base, _) -> true ; Base = Head ),
    between(1, inf, Step),
    Count is Count0 + Step,
    format(atom(Name), '~w~~~d', [Base, Count]),
    \+ memberchk(rule(Name, _, _, _), Written),
    !,
    ( Variables == [] -> Category = Name ; Category = features(Name, Variables) ).
