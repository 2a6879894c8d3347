:- module(hornparse_search,
          [ search_derivations/3        % +Method, +Task, -Derivations
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../machinery/derived_grammars', [mirrored_grammar/2]).
:- use_module('../machinery/rule_index', [rule_tables/2]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).
:- use_module('../backtracking/top_down', []).
:- use_module('../backtracking/shift_reduce', []).
:- use_module('../backtracking/left_corner', []).
:- use_module('../backtracking/head_corner', []).
:- autoload(state_views, [state_view/5]).

/** <module> Depth-first and breadth-first search over a parser's moves

A backtracking parser is a module with

  - tables(+Rules, +Options, -Tables): what it computes before it starts
  - move(-Action, +Tables, +State0, -State): one clause for each kind of move

A state is `state(Stack, Words)`, or `done`. The first stack has just
`seek(cat(Start), Tree)`, and the moves bind Tree as they go.

Parsing from right to left is parsing the mirror image of the sentence with
the mirror image of the grammar.

Each move is recorded as `move(Action, Parent, Depth, View)`. Parent is the
number of the step that it goes on from, and View is as in strategies/machinery/state_views.pl.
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
    rule_tables(Grammar, Rules),
    atom_concat(hornparse_, Method, Module),
    Module:tables(Rules, Options, Tables),
    Search = search(Module, Tables, Watch, view(Method, Rules, Direction)),
    first_state(Method, Start, Words, Tree, State),
    option(search(Order), Options, 'depth-first'),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    findall(Derivation,
            limit(Most,
                  ( observe(Search, start(Start), at(0, -1), State, At),
                    explore(Order, Search, node(State, At, Tree), Found),
                    oriented(Direction, Found, Derivation)
                  )),
            Derivations).

first_state(Method, Start, Words, Tree, state([Seek], Words)) :-
    (   Method == head_corner
    ->  length(Words, Length),
        Seek = seek(cat(Start), Tree, 0-Length, 0-Length)
    ;   Seek = seek(cat(Start), Tree)
    ).

explore('depth-first', Search, Node, Tree) :-
    depth_first(Search, Node, Tree).
explore('breadth-first', Search, Node, Tree) :-
    breadth_first(Search, [Node], Tree).

%   Prolog's own backtracking returns to the latest choice.

depth_first(Search, Node, Tree) :-
    (   Node = node(done, _, Found)
    ->  Tree = Found
    ;   successor(Search, Node, Next),
        depth_first(Search, Next, Tree)
    ).

%   All states of one depth are held at once, each with its own copy of the tree.

breadth_first(Search, Level, Tree) :-
    (   member(node(done, _, Tree), Level)
    ;   findall(Next, ( member(Node, Level), successor(Search, Node, Next) ), Deeper),
        Deeper \== [],
        breadth_first(Search, Deeper, Tree)
    ).

successor(Search, node(State0, At0, Tree), node(State, At, Tree)) :-
    Search = search(Module, Tables, _, _),
    Module:move(Action, Tables, State0, State),
    observe(Search, Action, At0, State, At).

observe(search(_, _, Watch, Viewer), Action, at(Parent, Depth0), State,
        at(Number, Depth)) :-
    count_step(Watch, Number),
    Depth is Depth0 + 1,
    (   recording(Watch)
    ->  Viewer = view(Method, Rules, Direction),
        state_view(Method, Rules, Direction, State, View),
        record(Watch, move(Action, Parent, Depth, View))
    ;   true
    ).

oriented('left-to-right', Derivation, Derivation).
oriented('right-to-left', Mirrored, Derivation) :-
    (   Mirrored = by(Id, Category, Backward)
    ->  reverse(Backward, Children0),
        maplist(oriented('right-to-left'), Children0, Children),
        Derivation = by(Id, Category, Children)
    ;   Derivation = Mirrored
    ).
