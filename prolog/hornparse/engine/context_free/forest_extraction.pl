:- module(hornparse_extract,
          [ chart_graph/5               % +Columns, +Compiled, +Words, +Start, -Graph
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [last/2]).
:- use_module('../../support/arrays', [inlined_arg/2]).
:- use_module(bit_sets, [bit_members/2]).

/** <module> From the chart's bit sets to a packed forest

The walk starts at the root, so only what belongs to some tree gets a node.
It counts trees on the way back up. Each cell remembers its nodes in a hash
table of open lists, where memberchk/2 both finds and adds.

The state is a pair Id-Nodes: the next free number, and the open end of the
list of nodes. The context is
`context(Slots, Symbols, Lasts, Words, Empties, Cyclic)`.
*/

goal_expansion(Goal, Expanded) :-
    inlined_arg(Goal, Expanded).

%!  chart_graph(+Columns, +Compiled, +Words, +Start:integer, -Graph) is det.
%
%   Graph is the forest (see engine/forest.pl) of the symbol Start over Words.

chart_graph(Columns, Compiled, Words, Start, Graph) :-
    Compiled = compiled(_, _, Symbols, Slots, masks(_, _, Lasts, Nullable, _), _),
    compound_name_arguments(WordArray, array, Words),
    compound_name_arity(WordArray, _, Length),
    Columns = [column(End, Cells, _, _, Empty)|_],
    (   End =:= Length,
        (   Length =:= 0
        ->  Cell = Empty
        ;   last(Cells, Cell),
            arg(1, Cell, 0)
        )
    ->  empty_cells(Nullable, Columns, Empties),
        Context = context(Slots, Symbols, Lasts, WordArray, Empties, Cyclic),
        symbol_node(Start, Cell, Context, _, Count0, 1, _, NodeList, []),
        compound_name_arguments(Nodes, nodes, NodeList),
        (   Cyclic == true
        ->  Graph = graph(inf, Nodes)
        ;   Count0 =:= 0
        ->  Graph = graph(0, nodes)
        ;   Graph = graph(Count0, Nodes)
        )
    ;   Graph = graph(0, nodes)
    ).

empty_cells(Nullable, Columns, Empties) :-
    (   Nullable == 0
    ->  Empties = none
    ;   ascending_empties(Columns, [], Cells),
        compound_name_arguments(Empties, array, Cells)
    ).

ascending_empties([], Cells, Cells).
ascending_empties([column(_, _, _, _, Empty)|Columns], Cells0, Cells) :-
    ascending_empties(Columns, [Empty|Cells0], Cells).

%   Known is unbound the first time that Key is asked for in Cell.

known(Key, Cell, Known) :-
    arg(8, Cell, Memo),
    (   var(Memo)
    ->  Cell = cell(_, _, _, _, _, Splits, _, _),
        buckets(Splits, Memo)
    ;   true
    ),
    Memo = Size-Buckets,
    Index is Key mod Size + 1,
    arg(Index, Buckets, Bucket),
    memberchk(Key-Known, Bucket).

buckets(Splits, Size-Buckets) :-
    length(Splits, Count),
    Size is 7 + 6 * min(Count, 10),
    functor(Buckets, memo, Size).

%   A node met again before its count is known lies on a cycle.

reuse(Id-Count0, Context, Id, Count) :-
    (   var(Count0)
    ->  arg(6, Context, true),
        Count = 1
    ;   Count = Count0
    ).

symbol_node(Symbol, Cell, Context, Id, Count, Next0, Next, Nodes0, Nodes) :-
    Key is -Symbol,
    known(Key, Cell, Known),
    (   nonvar(Known)
    ->  reuse(Known, Context, Id, Count),
        Next = Next0,
        Nodes = Nodes0
    ;   Known = Id-Count,
        Id = Next0,
        Next1 is Next0 + 1,
        Cell = cell(From, To, Hits, _, _, _, Entries, _),
        Context = context(_, Symbols, Lasts, Words, _, _),
        Nodes0 = [node(Label, From, To, Count, Ways)|Nodes1],
        (   arg(Symbol, Symbols, category(Name, First, End, EmptyRule))
        ->  Label = cat(Name),
            (   memberchk(Symbol-Rule, Entries)
            ->  Ways = [way(Rule, 0, Word)|Ways1],
                Count0 = 1,
                symbol_node(0, Cell, Context, Word, _, Next1, Next2,
                            Nodes1, Nodes2)
            ;   Next2-Nodes2 = Next1-Nodes1,
                (   From == To,
                    EmptyRule > 0
                ->  Ways = [way(EmptyRule, 0, 0)|Ways1],
                    Count0 = 1
                ;   Ways = Ways1,
                    Count0 = 0
                )
            ),
            (   First == End
            ->  Slots = []
            ;   Done is ((Hits /\ Lasts) >> First) /\ (1 << (End - First) - 1),
                bit_members(Done, Slots)
            ),
            rule_ways(Slots, First, Cell, Context, Ways1, Count0, Count1,
                      Next2, Next, Nodes2, Nodes),
            Count = Count1
        ;   arg(To, Words, Word),
            Label = word(Word),
            Ways = [],
            Count = 1,
            Next-Nodes = Next1-Nodes1
        )
    ).

rule_ways([], _, _, _, [], Count, Count, Next, Next, Nodes, Nodes).
rule_ways([Offset|Offsets], First, Cell, Context, Ways, Count0, Count,
          Next0, Next, Nodes0, Nodes) :-
    Slot is First + Offset,
    arg(1, Context, Slots),
    arg(Slot, Slots, slot(Symbol, _, Rule, Prefix)),
    (   Prefix == 0
    ->  Ways = [way(Rule, 0, Child)|Ways1],
        symbol_node(Symbol, Cell, Context, Child, Trees, Next0, Next1,
                    Nodes0, Nodes1),
        Count1 is Count0 + Trees
    ;   splits(Slot, Cell, Context, Splits),
        split_ways(Splits, Slot, Symbol, Rule, Context, Ways, Ways1,
                   Count0, Count1, Next0, Next1, Nodes0, Nodes1)
    ),
    rule_ways(Offsets, First, Cell, Context, Ways1, Count1, Count,
              Next1, Next, Nodes1, Nodes).

%   The node for a rule's symbols up to and including Slot.

prefix_node(Slot, Cell, Context, Id, Count, Next0, Next, Nodes0, Nodes) :-
    arg(1, Context, Slots),
    arg(Slot, Slots, slot(Symbol, _, _, Prefix)),
    (   Prefix == 0
    ->  symbol_node(Symbol, Cell, Context, Id, Count, Next0, Next, Nodes0, Nodes)
    ;   known(Prefix, Cell, Known),
        (   nonvar(Known)
        ->  reuse(Known, Context, Id, Count),
            Next = Next0,
            Nodes = Nodes0
        ;   Known = Id-Count,
            Id = Next0,
            Next1 is Next0 + 1,
            Cell = cell(From, To, _, _, _, _, _, _),
            Nodes0 = [node(part, From, To, Count, Ways)|Nodes1],
            splits(Slot, Cell, Context, Splits),
            split_ways(Splits, Slot, Symbol, 0, Context, Ways, [], 0, Count1,
                       Next1, Next, Nodes1, Nodes),
            Count = Count1
        )
    ).

%   The pairs of cells with the rule before Slot on the left, and the
%   symbol of Slot on the right.

splits(Slot, Cell, Context, Splits) :-
    Cell = cell(From, To, Hits, Matches, _, Candidates, _, _),
    arg(5, Context, Empties),
    (   Empties == none
    ->  fitting(Candidates, Slot, Splits, [])
    ;   From == To
    ->  Splits = [Cell-Cell]
    ;   Start is From + 1,
        End is To + 1,
        arg(Start, Empties, Before),
        arg(End, Empties, After),
        Before = cell(_, _, NullablePrefix, Nullable, _, _, _, _),
        (   getbit(NullablePrefix, Slot - 1) /\ getbit(Matches, Slot) =:= 1
        ->  Splits = [Before-Cell|Splits1]
        ;   Splits = Splits1
        ),
        (   getbit(Hits, Slot - 1) /\ getbit(Nullable, Slot) =:= 1
        ->  fitting(Candidates, Slot, Splits1, [Cell-After])
        ;   fitting(Candidates, Slot, Splits1, [])
        )
    ).

fitting([], _, Splits, Splits).
fitting([Split|Candidates], Slot, Splits0, Splits) :-
    Split = cell(_, _, _, _, Active, _, _, _)-cell(_, _, _, Matches, _, _, _, _),
    (   getbit(Active, Slot) =:= 1,
        getbit(Matches, Slot) =:= 1
    ->  Splits0 = [Split|Splits1]
    ;   Splits0 = Splits1
    ),
    fitting(Candidates, Slot, Splits1, Splits).

split_ways([], _, _, _, _, Ways, Ways, Count, Count, Next, Next, Nodes, Nodes).
split_ways([LeftCell-RightCell|Splits], Slot, Symbol, Rule, Context,
           [way(Rule, Left, Right)|Ways1], Ways, Count0, Count,
           Next0, Next, Nodes0, Nodes) :-
    Before is Slot - 1,
    prefix_node(Before, LeftCell, Context, Left, LeftCount, Next0, Next1,
                Nodes0, Nodes1),
    symbol_node(Symbol, RightCell, Context, Right, RightCount, Next1, Next2,
                Nodes1, Nodes2),
    Count1 is Count0 + LeftCount * RightCount,
    split_ways(Splits, Slot, Symbol, Rule, Context, Ways1, Ways, Count1, Count,
               Next2, Next, Nodes2, Nodes).
