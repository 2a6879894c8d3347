:- module(hornparse_search,
          [ search_derivations/3,       % +Method, +Task, -Derivations
            new_search/5,               % +Method, +Grammar, +Options, +Watch, -Search
            first_node/4,               % +Search, +Start, +Words, -Node
            successor/4,                % +Search, ?Action, +Node0, -Node
            unwatched_move/4            % +Search, ?Action, +State0, -State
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
:- autoload(state_views, [brief_value/2, state_view/5]).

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
    new_search(Method, Grammar, Options, Watch, Search),
    option(search(Order), Options, 'depth-first'),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    findall(Derivation,
            limit(Most,
                  ( first_node(Search, Start, Words, Node),
                    explore(Order, Search, Node, Found),
                    oriented(Direction, Found, Derivation)
                  )),
            Derivations).

%!  new_search(+Method, +Grammar, +Options, +Watch, -Search) is det.
%
%   Search has all that the parser Method needs for its moves on Grammar.

new_search(Method, Grammar, Options, Watch,
           search(Module, Tables, Watch, view(Method, Rules, Direction))) :-
    option(direction(Direction), Options, 'left-to-right'),
    rule_tables(Grammar, Rules),
    atom_concat(hornparse_, Method, Module),
    Module:tables(Rules, Options, Tables).

explore('depth-first', Search, Node, Tree) :-
    depth_first(Search, Node, Tree).
explore('breadth-first', Search, Node, Tree) :-
    breadth_first(Search, [Node], Tree).

%   Prolog's own backtracking returns to the latest choice.

depth_first(Search, Node, Tree) :-
    (   Node = node(done, _, Found)
    ->  Tree = Found
    ;   successor(Search, _, Node, Next),
        depth_first(Search, Next, Tree)
    ).

%   All states of one depth are held at once, each with its own copy of the tree.

breadth_first(Search, Level, Tree) :-
    (   member(node(done, _, Tree), Level)
    ;   findall(Next, ( member(Node, Level), successor(Search, _, Node, Next) ), Deeper),
        Deeper \== [],
        breadth_first(Search, Deeper, Tree)
    ).

%!  first_node(+Search, +Start, +Words, -Node) is det.
%!  successor(+Search, ?Action, +Node0, -Node) is nondet.
%
%   Take the first step, or make the move Action, and tell the watch.

first_node(Search, Start, Words, node(State, At, Tree)) :-
    once(step(Search, initial(Start, Words, Tree, State), start(Start), State, at(0, -1), At)).

successor(Search, Action, node(State0, At0, Tree), node(State, At, Tree)) :-
    Search = search(Module, Tables, Watch, _),
    (   recording(Watch)
    ->  step(Search, move(Action, Tables, State0, State), Action, State, At0, At)
    ;   Module:move(Action, Tables, State0, State),
        counted(Watch, At0, At)
    ).

%!  unwatched_move(+Search, ?Action, +State0, -State) is nondet.
%
%   As successor/4, for looking ahead: it is no step of the run.

unwatched_move(search(Module, Tables, _, _), Action, State0, State) :-
    Module:move(Action, Tables, State0, State).

counted(Watch, at(_, Depth0), at(Number, Depth)) :-
    count_step(Watch, Number),
    Depth is Depth0 + 1.

%   Calling Goal through clause/2 lets us see what its variables become.

step(search(Module, _, Watch, view(Method, Rules, Direction)), Goal, Action, State,
     at(Parent, Depth0), at(Number, Depth)) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    clause(Module:Head, Body),
    term_variables(Head-Body, Variables),
    Head = Goal,
    call(Module:Body),
    counted(Watch, at(Parent, Depth0), at(Number, Depth)),
    (   recording(Watch)
    ->  maplist(brief_value, Variables, Values),
        state_view(Method, Rules, Direction, State, View),
        record(Watch, fired(Values, move(Action, Parent, Depth, View)))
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
