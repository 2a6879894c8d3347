:- module(hornparse_algorithms,
          [ algorithm/1,                % ?Name
            algorithm_graph/6,          % +Name, +Grammar, +Words, +Start, +Options, -Graph
            algorithm_arcs/5            % +Name, +Grammar, +Words, +Start, -Arcs
          ]).
:- use_module(errors, [raise/2]).
:- use_module(engine/engine, [engine_graph/4, engine_arcs/5]).
:- autoload('textbook/parsers', [textbook_graph/5, textbook_arcs/5]).

/** <module> The constituency parsers, by name

A parser's files load when it is first used.
*/

%!  algorithm(?Name:atom) is nondet.
%
%   Name is a value for the option `algorithm`.

algorithm(Name) :-
    implementation(Name, _).

implementation(engine, engine).
implementation('textbook-shift-reduce', textbook(shift_reduce)).
implementation('textbook-earley', textbook(earley)).
implementation('textbook-cyk', textbook(cyk)).

checked_implementation(Name, Implementation) :-
    (   atom(Name),
        implementation(Name, Found)
    ->  Implementation = Found
    ;   findall(Known, algorithm(Known), Names),
        raise(usage, unknown(algorithm, Name, Names))
    ).

%!  algorithm_graph(+Name, +Grammar, +Words, +Start, +Options, -Graph) is det.
%
%   Graph packs the trees that the algorithm finds; see engine/forest.pl.

algorithm_graph(Name, Grammar, Words, Start, Options, Graph) :-
    checked_implementation(Name, Implementation),
    graph(Implementation, Grammar, Words, Start, Options, Graph).

graph(engine, Grammar, Words, Start, _, Graph) :-
    engine_graph(Grammar, Words, Start, Graph).
graph(textbook(Program), Grammar, Words, Start, _, Graph) :-
    textbook_graph(Program, Grammar, Words, Start, Graph).

%!  algorithm_arcs(+Name, +Grammar, +Words, +Start, -Arcs:list) is det.
%
%   Arcs are as forest_chart/2 describes them.

algorithm_arcs(Name, Grammar, Words, Start, Arcs) :-
    checked_implementation(Name, Implementation),
    arcs(Implementation, Grammar, Words, Start, Arcs).

arcs(engine, Grammar, Words, Start, Arcs) :-
    engine_arcs(Grammar, Words, Start, filtered, Arcs).
arcs(textbook(Program), Grammar, Words, Start, Arcs) :-
    textbook_arcs(Program, Grammar, Words, Start, Arcs).
