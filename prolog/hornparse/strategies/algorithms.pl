:- module(hornparse_algorithms,
          [ algorithm/1,                % ?Name
            algorithm_graph/6,          % +Name, +Grammar, +Words, +Start, +Options, -Graph
            algorithm_arcs/6,           % +Name, +Grammar, +Words, +Start, +Options, -Arcs
            checked_implementation/2    % +Name, -Implementation
          ]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../engine/engine', [engine_graph/4, engine_arcs/5]).
:- autoload(runs, [strategy_graph/6, strategy_arcs/6]).
:- autoload('machinery/settings', [checked_settings/4]).
:- autoload('book/book_parsers', [textbook_graph/5, textbook_arcs/5]).

/** <module> The constituency parsers, by name

A parser's files load when it is first used. A name that ends in `.pl` is a
file of inference rules; see strategies/deduction/inference.pl.
*/

%!  algorithm(?Name:atom) is nondet.
%
%   Name is a value for the option `algorithm`.

algorithm(Name) :-
    implementation(Name, _).

implementation(engine, engine).
implementation(Name, strategy(Name, Method, Presets)) :-
    strategy(Name, Method, Presets).
implementation('textbook-shift-reduce', textbook(shift_reduce)).
implementation('textbook-earley', textbook(earley)).
implementation('textbook-cyk', textbook(cyk)).

strategy('top-down', search(top_down), []).
strategy('top-down-breadth-first', search(top_down), [search('breadth-first')]).
strategy('top-down-right-to-left', search(top_down), [direction('right-to-left')]).
strategy('shift-reduce', search(shift_reduce), []).
strategy('shift-reduce-breadth-first', search(shift_reduce), [search('breadth-first')]).
strategy('shift-reduce-right-to-left', search(shift_reduce), [direction('right-to-left')]).
strategy('left-corner', search(left_corner), []).
strategy('head-corner', search(head_corner), []).
strategy('passive-chart', chart(passive), []).
strategy('top-down-chart', chart(top_down), []).
strategy('bottom-up-chart', chart(bottom_up), []).
strategy('left-corner-chart', chart(left_corner), []).
strategy(earley, chart(earley), []).
strategy(cyk, chart(cyk), [agenda('shortest-first')]).
strategy(island, chart(island), [read_ahead(true)]).
strategy('best-first', chart(left_corner), [agenda('best-first')]).
strategy(clauses, native(positions, false), []).
strategy('tabled-clauses', native(positions, true), []).
strategy(dcg, native(dcg, false), []).
strategy('tabled-dcg', native(dcg, true), []).

%!  checked_implementation(+Name, -Implementation) is det.
%
%   Implementation is `engine`, `textbook(Program)` or
%   `strategy(Name, Method, Presets)`.
%
%   @error `usage` if there is no algorithm Name.

checked_implementation(Name, Implementation) :-
    (   atom(Name),
        implementation(Name, Found)
    ->  Implementation = Found
    ;   atom(Name),
        atom_concat(Prefix, cky, Name),         % as Jurafsky and Martin spell it
        atom_concat(Prefix, cyk, Usual),
        implementation(Usual, Found)
    ->  Implementation = Found
    ;   atom(Name),
        file_name_extension(_, Extension, Name),
        downcase_atom(Extension, pl)
    ->  Implementation = strategy(Name, file(Name), [checked(true)])
    ;   findall(Known, algorithm(Known), Names),
        raise(usage, unknown(algorithm, Name, Names))
    ).

%!  algorithm_graph(+Name, +Grammar, +Words, +Start, +Options, -Graph) is det.
%
%   Graph packs the trees that the algorithm finds; see engine/forest.pl.
%   strategies/machinery/settings.pl has the Options.

algorithm_graph(Name, Grammar, Words, Start, Options, Graph) :-
    configured(Name, Options, Implementation, Settings),
    graph(Implementation, Grammar, Words, Start, Settings, Graph).

configured(Name, Options, Implementation, Settings) :-
    checked_implementation(Name, Implementation),
    (   only_common(Options)
    ->  Settings = []
    ;   checked_settings(Name, Implementation, Options, Settings)
    ).

only_common([]).
only_common([Option|Options]) :-
    nonvar(Option),
    ( Option = algorithm(_) -> true ; Option = start(_) ),
    only_common(Options).

graph(engine, Grammar, Words, Start, _, Graph) :-
    engine_graph(Grammar, Words, Start, Graph).
graph(strategy(Name, Method, Presets), Grammar, Words, Start, Settings, Graph) :-
    strategy_graph(strategy(Name, Method, Presets), Grammar, Words, Start, Settings,
                   Graph).
graph(textbook(Program), Grammar, Words, Start, _, Graph) :-
    textbook_graph(Program, Grammar, Words, Start, Graph).

%!  algorithm_arcs(+Name, +Grammar, +Words, +Start, +Options, -Arcs:list) is det.
%
%   Arcs are as forest_chart/2 describes them.

algorithm_arcs(Name, Grammar, Words, Start, Options, Arcs) :-
    configured(Name, Options, Implementation, Settings),
    arcs(Implementation, Grammar, Words, Start, Settings, Arcs).

arcs(engine, Grammar, Words, Start, _, Arcs) :-
    engine_arcs(Grammar, Words, Start, filtered, Arcs).
arcs(strategy(Name, Method, Presets), Grammar, Words, Start, Settings, Arcs) :-
    strategy_arcs(strategy(Name, Method, Presets), Grammar, Words, Start, Settings,
                  Arcs).
arcs(textbook(Program), Grammar, Words, Start, _, Arcs) :-
    textbook_arcs(Program, Grammar, Words, Start, Arcs).
