:- module(hornparse_search,
          [ search_derivations/3,       % +Method, +Task, -Derivations
            new_search/4,               % +Method, +Grammar, +Options, -Search
            first_state/6,              % +Search, +Start, +Words, -Tree, -State, -Event
            observed_move/5,            % +Search, ?Action, +State0, -State, -Event
            plain_move/4                % +Search, ?Action, +State0, -State
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../grammar/derived_grammars', [mirrored_grammar/2]).
:- use_module('../machinery/rule_index', [rule_tables/2]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).
:- use_module('../backtracking/top_down', []).
:- use_module('../backtracking/shift_reduce', []).
:- use_module('../backtracking/left_corner', []).
:- use_module('../backtracking/head_corner', []).
:- use_module(state_views, [brief_value/2, state_view/5]).

/** <module> Depth-first and breadth-first search over a parser's moves

A file in ../backtracking/ says which moves a parser has, and this one tries
them. Such a file is a module with

  - tables(+Rules, +Options, -Tables): what it computes before it starts
  - initial(+Start, +Words, -Tree, -State): where it starts
  - move(?Action, +Tables, +State0, -State): one clause for each kind of move

A state is `state(Stack, Words)`, or `done`. The moves bind Tree as they go.

    ?- load_grammar(text("S -> 'go'"), G), new_watch(none, false, Watch),
       search_derivations(top_down, task(G, [go], 'S', [], Watch), Derivations).
    Derivations = [by(1, 'S', [go])].

Parsing from right to left is parsing the mirror image of the sentence with
the mirror image of the grammar.

A node of the search is `node(State, at(Step, Depth), Tree)`. For a trace, each
move is recorded as `fired(Values, move(Action, Parent, Depth, View))`. Parent is
the step that it goes on from, View is as in state_views.pl, and Values are those
of the variables of its clause, in the order in which they first occur.
*/

%!  search_derivations(+Method, +Task, -Derivations:list) is det.
%
%   Derivations are what the parser Method finds; for Task see runs.pl.

search_derivations(Method, task(Given, Words0, Start, Options, Watch), Derivations) :-
    option(direction(Direction), Options, 'left-to-right'),
    (   Direction == 'right-to-left'
    ->  mirrored_grammar(Given, Grammar),
        reverse(Words0, Words)
    ;   Grammar-Words = Given-Words0
    ),
    new_search(Method, Grammar, Options, Search),
    option(search(Order), Options, 'depth-first'),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    findall(Derivation,
            limit(Most,
                  ( first_state(Search, Start, Words, Tree, State, Event),
                    tell_watch(Watch, Event, at(0, -1), At),
                    explore(Order, Search-Watch, node(State, At, Tree), Found),
                    oriented(Direction, Found, Derivation)
                  )),
            Derivations).

explore('depth-first', Run, Node, Tree) :-
    depth_first(Run, Node, Tree).
explore('breadth-first', Run, Node, Tree) :-
    breadth_first(Run, [Node], Tree).

%   Prolog's own backtracking returns to the latest choice.

depth_first(Run, Node, Tree) :-
    (   Node = node(done, _, Found)
    ->  Tree = Found
    ;   successor(Run, Node, Next),
        depth_first(Run, Next, Tree)
    ).

%   All states of one depth are held at once, each with its own copy of the tree.

breadth_first(Run, Level, Tree) :-
    (   member(node(done, _, Tree), Level)
    ;   findall(Next, ( member(Node, Level), successor(Run, Node, Next) ), Deeper),
        Deeper \== [],
        breadth_first(Run, Deeper, Tree)
    ).

successor(Search-Watch, node(State0, At0, Tree), node(State, At, Tree)) :-
    (   recording(Watch)
    ->  observed_move(Search, _, State0, State, Event)
    ;   plain_move(Search, _, State0, State)
    ),
    tell_watch(Watch, Event, At0, At).

tell_watch(Watch, Event, at(Parent, Depth0), at(Number, Depth)) :-
    count_step(Watch, Number),
    Depth is Depth0 + 1,
    (   recording(Watch)
    ->  Event = fired(_, move(_, Parent, Depth, _)),
        record(Watch, Event)
    ;   true
    ).

%!  new_search(+Method, +Grammar, +Options, -Search) is det.
%
%   Search has all that the parser Method needs for its moves on Grammar.

new_search(Method, Grammar, Options, search(Module, Tables, view(Method, Rules, Direction))) :-
    option(direction(Direction), Options, 'left-to-right'),
    rule_tables(Grammar, Rules),
    atom_concat(hornparse_, Method, Module),
    Module:tables(Rules, Options, Tables).

%!  plain_move(+Search, ?Action, +State0, -State) is nondet.
%
%   The parser can go from State0 to State by Action.

plain_move(search(Module, Tables, _), Action, State0, State) :-
    Module:move(Action, Tables, State0, State).

%!  first_state(+Search, +Start, +Words, -Tree, -State, -Event) is det.
%!  observed_move(+Search, ?Action, +State0, -State, -Event) is nondet.
%
%   The first step, and any other, with the Event that a trace would have for
%   it. Its Parent and Depth are left for the caller to bind.

first_state(Search, Start, Words, Tree, State, Event) :-
    once(observed(Search, initial(Start, Words, Tree, State), start(Start), State, Event)).

observed_move(Search, Action, State0, State, Event) :-
    Search = search(_, Tables, _),
    observed(Search, move(Action, Tables, State0, State), Action, State, Event).

%   Calling Goal through clause/2 lets us see what its variables become.

observed(search(Module, _, view(Method, Rules, Direction)), Goal, Action, State,
         fired(Values, move(Action, _, _, View))) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    clause(Module:Head, Body),
    term_variables(Head-Body, Variables),
    Head = Goal,
    call(Module:Body),
    maplist(brief_value, Variables, Values),
    state_view(Method, Rules, Direction, State, View).

oriented('left-to-right', Derivation, Derivation).
oriented('right-to-left', Mirrored, Derivation) :-
    (   Mirrored = by(Id, Category, Backward)
    ->  reverse(Backward, Children0),
        maplist(oriented('right-to-left'), Children0, Children),
        Derivation = by(Id, Category, Children)
    ;   Derivation = Mirrored
    ).
