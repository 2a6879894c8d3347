:- module(hornparse_relations,
          [ slot_relations/5            % +Rules, +Nullable, +Width, -Masks, -Closures
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module(bit_sets, [closure_table/4, bit_set/2]).

/** <module> The sets of slots that the parser looks up

  - Masks is `masks(Openers, Inner, Lasts, Nullable, NullablePrefix)`: the
    slots that only nullable symbols precede; that are not first; that are
    last; whose symbol is nullable; that are both nullable and openers.
  - Closures is `closures(Matches, Begins, Predicts, Precedes)`, each a
    closure table over the symbols:
      - Matches: the slots that the symbol fills, alone or by unit rules
      - Begins: the inner slots whose symbol can begin with it
      - Predicts: the openers of it and of its left corners, and the inner
        slots that wait for any of these
      - Precedes: the categories that can end just before it. Past the last
        symbol, a second node for each has those that can end with it.
*/

%!  slot_relations(+Rules, +Nullable, +Width, -Masks, -Closures) is det.
%
%   Rules are terms Head-(Id-Symbols) in the order of the row, which has Width
%   slots. Argument I of Nullable is [] unless symbol I can be empty.

slot_relations(Rules, Nullable, Width, Masks, Closures) :-
    compound_name_arity(Nullable, _, Size),
    Double is 2 * Size,
    filled_array(Size, [], Empty),
    length(Arrays, 6),
    copies(Arrays, Empty),
    Arrays = [UnitHeads, OpenedHeads, LeftCorners, Filled, Inside, Predicted],
    filled_array(Double, [], Neighbours),
    Graphs = graphs(UnitHeads, OpenedHeads, LeftCorners, Neighbours,
                    Filled, Inside, Predicted),
    rules(Rules, 1, Nullable, Size, Graphs, Openers, Inner, Lasts, Skippable),
    masks(Openers, Inner, Lasts, Skippable, Masks),
    ending_sets(1, Size, Endings),
    compound_name_arguments(Ends, array, Endings),
    (   Size * Width =< 1 << 30         % at worst 128 MB a table
    ->  When = now
    ;   When = later
    ),
    Closures = closures(Matches, Begins, Predicts, Precedes),
    closure_table(UnitHeads, Filled, When, Matches),
    closure_table(OpenedHeads, Inside, When, Begins),
    closure_table(LeftCorners, Predicted, When, Predicts),
    closure_table(Neighbours, Ends, When, Precedes).

copies([], _).
copies([Copy|Copies], Array) :-
    duplicate_term(Array, Copy),
    copies(Copies, Array).

masks(OpenerSlots, InnerSlots, LastSlots, NullableSlots,
      masks(Openers, Inner, Lasts, Nullable, NullablePrefix)) :-
    bit_set(OpenerSlots, Openers),
    bit_set(InnerSlots, Inner),
    bit_set(LastSlots, Lasts),
    bit_set(NullableSlots, Nullable),
    NullablePrefix is Openers /\ Nullable.

ending_sets(Node, Size, Sets) :-
    (   Node > 2 * Size
    ->  Sets = []
    ;   Symbol is Node - Size,
        ( Symbol > 0 -> Sets = [[Symbol]|Sets1] ; Sets = [[]|Sets1] ),
        Next is Node + 1,
        ending_sets(Next, Size, Sets1)
    ).

%   One pass over the row fills every graph, and lists the slots of each mask.

rules([], _, _, _, _, [], [], [], []).
rules([Head-(_-Body)|Rules], Slot, Nullable, Size, Graphs,
      Openers0, Inner0, Lasts0, Skippable0) :-
    body(Body, rule(Head, Nullable, Size, Graphs), true, _, [], Slot, Next,
         Openers0, Openers, Inner0, Inner, Skippable0, Skippable),
    (   Body == []
    ->  Lasts0 = Lasts
    ;   Last is Next - 1,
        Lasts0 = [Last|Lasts]
    ),
    rules(Rules, Next, Nullable, Size, Graphs, Openers, Inner, Lasts, Skippable).

%   Opener: only nullable symbols precede. Closer: only such follow. Before
%   has the symbols that can be the left neighbour.

body([], _, _, true, _, End, End, Openers, Openers, Inner, Inner, Skip, Skip).
body([Symbol|Symbols], Rule, Opener, AllNullable, Before, Slot, End,
     Openers0, Openers, Inner0, Inner, Skip0, Skip) :-
    Rule = rule(Head, Nullable, Size, Graphs),
    Graphs = graphs(UnitHeads, OpenedHeads, LeftCorners, Neighbours,
                    Filled, Inside, Predicted),
    push(Symbol, Filled, Slot),
    (   Opener == true
    ->  Openers0 = [Slot|Openers1],
        push(Head, Predicted, Slot),
        push(Head, LeftCorners, Symbol),
        push(Symbol, OpenedHeads, Head),
        push(Symbol, Neighbours, Head)
    ;   Openers0 = Openers1
    ),
    (   Before == []
    ->  Inner0 = Inner1
    ;   Inner0 = [Slot|Inner1],
        push(Symbol, Inside, Slot),
        push(Symbol, Predicted, Slot),
        push_neighbours(Before, Symbol, Size, Neighbours)
    ),
    Next is Slot + 1,
    (   arg(Symbol, Nullable, [])
    ->  AllNullable = false,
        body(Symbols, Rule, false, Closer, [Symbol], Next, End,
             Openers1, Openers, Inner1, Inner, Skip0, Skip)
    ;   AllNullable = Closer,
        Skip0 = [Slot|Skip1],
        body(Symbols, Rule, Opener, Closer, [Symbol|Before], Next, End,
             Openers1, Openers, Inner1, Inner, Skip1, Skip)
    ),
    (   Closer == true
    ->  HeadEnds is Size + Head,
        push_neighbours([Symbol], HeadEnds, Size, Neighbours),
        ( Opener == true -> push(Symbol, UnitHeads, Head) ; true )
    ;   true
    ).

push_neighbours([], _, _, _).
push_neighbours([Symbol|Symbols], Node, Size, Neighbours) :-
    Ends is Size + Symbol,
    push(Node, Neighbours, Ends),
    push_neighbours(Symbols, Node, Size, Neighbours).

push(Index, Array, Value) :-
    arg(Index, Array, Values),
    setarg(Index, Array, [Value|Values]).
