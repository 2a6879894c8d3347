:- module(hornparse_engine,
          [ prepare_grammar/1,          % +Grammar
            engine_graph/4,             % +Grammar, +Words, +Start, -Graph
            engine_arcs/5,              % +Grammar, +Words, +Start, +Filter, -Arcs
            engine_constituents/3,      % +Grammar, +Words, -Constituents
            engine_prefix/5             % +Grammar, +Words, +Start, -Length, -Expected
          ]).
:- use_module(library(lists), [append/3, member/2, nth0/3, reverse/2]).
:- use_module('../grammar/grammar', 
              [grammar_memo/4, grammar_property/2, grammar_rule/4]).
:- autoload('unification/unification',
            [prepare_unification/1, unification_graph/4, unification_arcs/4]).
:- use_module('context_free/bit_sets', [bit_members/2]).
:- use_module('context_free/rule_row', [compile_rules/2]).
:- use_module('context_free/recognizer', [fill_chart/5, completed_heads/4]).
:- use_module('context_free/forest_extraction', [chart_graph/5]).

/** <module> The fast parser

engine/context_free/rule_row.pl lays the grammar out, engine/context_free/recognizer.pl recognizes, engine/context_free/forest_extraction.pl builds the
forest. This module is their door, and reads the chart for people. A
unification grammar is handed on to engine/unification/unification.pl; the predicates for
constituents and prefixes take only context-free ones.
*/

%!  prepare_grammar(+Grammar) is det.
%
%   Compile Grammar now, and not at the first sentence.

prepare_grammar(Grammar) :-
    (   grammar_property(Grammar, kind(unification))
    ->  prepare_unification(Grammar)
    ;   compiled(Grammar, _)
    ).

compiled(Grammar, Compiled) :-
    grammar_memo(Grammar, engine, compile(Grammar), Compiled).

compile(Grammar, Compiled) :-
    findall(rule(Id, Head, Body), grammar_rule(Grammar, Id, Head, Body), Rules),
    compile_rules(Rules, Compiled).

chart(Grammar, Words, Start, Filter, Compiled, Symbol, Columns) :-
    compiled(Grammar, Compiled),
    arg(1, Compiled, Numbers),
    get_dict(Start, Numbers, Symbol),
    fill_chart(Compiled, Words, Symbol, Filter, Columns).

%!  engine_graph(+Grammar, +Words:list(atom), +Start:atom, -Graph) is det.
%
%   Graph packs the trees of Start over Words; see forest.pl. It is copied
%   out by findall/3, so that backtracking frees the chart at no cost.

engine_graph(Grammar, Words, Start, Graph) :-
    (   grammar_property(Grammar, kind(unification))
    ->  unification_graph(Grammar, Words, Start, Graph)
    ;   findall(Found,
                ( chart(Grammar, Words, Start, filtered, Compiled, Symbol, Columns),
                  chart_graph(Columns, Compiled, Words, Symbol, Found)
                ),
                [Graph0])
    ->  Graph = Graph0
    ;   Graph = graph(0, nodes)
    ).

%!  engine_arcs(+Grammar, +Words, +Start, +Filter, -Arcs:list) is det.
%
%   Arcs are the chart's terms `arc(Head, Found, Wanted, From, To)`, ordered
%   by their ends; Found and Wanted are lists of body items. Predictions and
%   other arcs over no words are left out. Filter is as for fill_chart/5.

engine_arcs(Grammar, Words, Start, _, Arcs) :-
    grammar_property(Grammar, kind(unification)),
    !,
    unification_arcs(Grammar, Words, Start, Arcs).
engine_arcs(Grammar, Words, Start, Filter, Arcs) :-
    findall(arc(Head, Found, Wanted, From, To),
            ( chart(Grammar, Words, Start, Filter, Compiled, _, Columns),
              chart_cell(Columns, Cell),
              Cell = cell(From, To, _, _, _, _, _, _),
              dotted_rule(Cell, Compiled, Rule, Dot),
              grammar_rule(Grammar, Rule, Head, Body),
              length(Found, Dot),
              append(Found, Wanted, Body)
            ),
            Arcs).

chart_cell(Columns, Cell) :-
    reverse(Columns, Ascending),
    member(column(_, Cells, _, _, _), Ascending),
    member(Cell, Cells).

dotted_rule(cell(_, _, _, _, _, _, Entries, _), _, Rule, 1) :-
    member(_-Rule, Entries),
    Rule > 0.
dotted_rule(cell(_, _, Hits, _, Active, _, _, _), Compiled, Rule, Dot) :-
    Compiled = compiled(_, _, _, Slots, masks(_, _, Lasts, _, _), _),
    Shown is Hits /\ Lasts \/ Active >> 1,
    bit_members(Shown, Members),
    member(Slot, Members),
    arg(Slot, Slots, slot(_, _, Rule, _)),
    once(( between(1, Slot, Dot),
           First is Slot - Dot + 1,
           arg(First, Slots, slot(_, _, _, 0))
         )).

%!  engine_constituents(+Grammar, +Words, -Constituents:list) is det.
%
%   Constituents is the ordered set of all `constituent(From, To, Category)`
%   over one word or more, whether or not they fit into a sentence.

engine_constituents(Grammar, Words, Constituents) :-
    compiled(Grammar, Compiled),
    arg(3, Compiled, Symbols),
    compound_name_arity(Symbols, _, Size),
    Every is 2 << Size - 1,
    findall(constituent(From, To, Category),
            ( fill_chart(Compiled, Words, 0, unfiltered, Columns),
              chart_cell(Columns, cell(From, To, Hits, _, _, _, Entries, _)),
              (   member(Symbol-_, Entries)
              ;   completed_heads(Hits, Compiled, Every, Heads),
                  member(Symbol, Heads)
              ),
              arg(Symbol, Symbols, category(Category, _, _, _))
            ),
            Found),
    sort(Found, Constituents).

%!  engine_prefix(+Grammar, +Words, +Start, -Length, -Expected:list) is det.
%
%   The first Length words are the longest beginning that the rules can take
%   as the beginning of a Start. Expected is the ordered set of the items,
%   `cat(Category)` or `word(Word)`, that rules wait for after them.

engine_prefix(Grammar, Words, Start, Length, Expected) :-
    (   chart(Grammar, Words, Start, prefix, _, _, [column(End, _, _, _, _)|_])
    ->  once(( between(0, End, Back),
               Length is End - Back,
               expected(Grammar, Words, Start, Length, Expected)
             ))
    ;   Length = 0,
        Expected = [cat(Start)]
    ).

expected(_, _, Start, 0, [cat(Start)]) :-
    !.
expected(Grammar, Words, Start, Length, Expected) :-
    length(Prefix, Length),
    append(Prefix, _, Words),
    chart(Grammar, Prefix, Start, prefix, Compiled, Symbol, Columns),
    Columns = [column(Length, _, Waiting, _, _)|_],
    findall(Item,
            ( member(Cell-_, Waiting),
              dotted_rule(Cell, Compiled, Rule, Dot),
              grammar_rule(Grammar, Rule, _, Body),
              nth0(Dot, Body, Item)
            ),
            Items),
    sort(Items, Expected),
    (   Expected == []
    ->  chart_graph(Columns, Compiled, Prefix, Symbol, Graph),
        Graph \= graph(0, _)
    ;   true
    ).
