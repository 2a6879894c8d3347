:- module(hornparse_textbook_parsers,
          [ textbook_graph/5,           % +Program, +Grammar, +Words, +Start, -Graph
            textbook_arcs/5,            % +Program, +Grammar, +Words, +Start, -Arcs
            book_chart_graph/6          % +Grammar, +Words, +Start, +Arcs, +Verdict, -Graph
          ]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [reverse/2]).
:- use_module('../../engine/packed/packing', [derivations_graph/3]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module('../machinery/chart_forest', [chart_graph/6]).
:- use_module('../machinery/hazards', [check_method/5]).
:- use_module(book_facts, [book_symbol/3]).
:- use_module(book_runs, [book_chart/6, replayed_step/5, shift_reduce_path/5]).

/** <module> The book's recognizers as parsers that return forests

The programs build no trees. Those of shift-reduce are read off its steps, and
those of Earley and CYK off their arcs, so a fault in a program shows in them.
*/

%!  textbook_graph(+Program, +Grammar, +Words, +Start, -Graph) is det.
%
%   Graph packs the trees that the steps or the chart of Program show.

textbook_graph(Program, Grammar, Words, Start, Graph) :-
    (   Program == shift_reduce
    ->  check_method(textbook(Program), textbook(Program), Grammar, Start, []),
        book_symbol(Grammar, Start, Symbol),
        findall(Derivation,
                ( shift_reduce_path(Grammar, Words, [Symbol], unobserved, Path),
                  foldl(replay(Grammar), Path, [], Trees),
                  accepted_tree(Trees, Start, Derivation)
                ),
                Derivations),
        length(Words, Length),
        derivations_graph(Derivations, Length, Graph)
    ;   book_chart(Program, Grammar, Words, Start, Arcs, Verdict),
        book_chart_graph(Grammar, Words, Start, Arcs, Verdict, Graph)
    ).

unobserved(_).

replay(Grammar, Step, Trees0, Trees) :-
    replayed_step(Grammar, Step, Trees0, _, Trees).

%   To accept a stack is to claim that it is the start symbol.

accepted_tree(Trees, Start, Derivation) :-
    (   Trees = [by(Rule, Start, Children)]
    ->  Derivation = by(Rule, Start, Children)
    ;   reverse(Trees, Children),
        Derivation = by(0, Start, Children)
    ).

%!  book_chart_graph(+Grammar, +Words, +Start, +Arcs, +Verdict, -Graph) is det.
%
%   Graph has the trees in a chart of book_chart/6. The program's Verdict holds:
%   what it rejects has no tree, and what it accepts has one.

book_chart_graph(Grammar, Words, Start, Arcs, Verdict, Graph) :-
    length(Words, Length),
    exclude(seed_arc(Grammar, Start), Arcs, Own),
    (   Verdict == rejected
    ->  Claimed = []
    ;   Verdict == accepted,
        \+ memberchk(arc(Start, _, [], 0, Length), Own)
    ->  Claimed = [arc(Start, [], [], 0, Length)]
    ;   Claimed = Own
    ),
    chart_graph(Grammar, Words, Start, Claimed, unknown, Graph).

%   Earley's first arc has the head `start`, which the grammar may use too.

seed_arc(Grammar, Start, arc(start, [cat(Start)], _, _, _)) :-
    \+ grammar_rule(Grammar, _, start, [cat(Start)]).

%!  textbook_arcs(+Program, +Grammar, +Words, +Start, -Arcs:list) is det.
%
%   Arcs are the chart of Program; shift-reduce has none.

textbook_arcs(Program, Grammar, Words, Start, Arcs) :-
    (   Program == shift_reduce
    ->  Arcs = []
    ;   book_chart(Program, Grammar, Words, Start, Arcs, _)
    ).
