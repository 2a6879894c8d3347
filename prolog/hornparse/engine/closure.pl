:- module(hornparse_closure,
          [ closure_table/3,            % +Edges, +Own, -Table
            fill_table/1,               % +Table
            closure/3,                  % +Table, +Node, -Bits
            bit_set/2,                  % +Members, -Bits
            bit_members/2               % +Bits, -Members
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3]).
:- use_module('../grammar/arrays', [pairs_array/3]).
:- use_module('../grammar/components', [strong_components/3]).

/** <module> Sets as big integers, closed over a graph

A closure table gives, for a node of a graph, the union of the sets that
belong to the nodes it reaches. All of a large grammar's sets together would
be quadratic in its size, so each is computed when first needed, and a small
one is kept as a list until somebody asks for its bits.

The table is `closure(ComponentOf, Values)`. A value is a bit set, a short
list of members, or `todo(Members, Components)`.
*/

%!  closure_table(+Edges:list, +Own, -Table) is det.
%
%   Edges are pairs From-To. Argument I of the array Own lists the members of
%   node I's own set.

closure_table(Edges, Own, closure(ComponentOf, Values)) :-
    compound_name_arity(Own, _, Size),
    pairs_array(Edges, Size, Successors),
    strong_components(Successors, Components, ComponentOf),
    todo_values(Components, 1, Own, Successors, ComponentOf, List),
    compound_name_arguments(Values, array, List).

todo_values([], _, _, _, _, []).
todo_values([Nodes|Components], Number, Own, Successors, ComponentOf,
            [todo(Members, Others)|Values]) :-
    gather(Nodes, Own, Members),
    gather(Nodes, Successors, Targets),
    other_components(Targets, Number, ComponentOf, Others0),
    sort(Others0, Others),
    Next is Number + 1,
    todo_values(Components, Next, Own, Successors, ComponentOf, Values).

gather([Node|Nodes], Array, Items) :-
    arg(Node, Array, Row),
    (   Nodes == []
    ->  Items = Row
    ;   append(Row, Items1, Items),
        gather(Nodes, Array, Items1)
    ).

other_components([], _, _, []).
other_components([Node|Nodes], Own, ComponentOf, Others) :-
    arg(Node, ComponentOf, Component),
    (   Component == Own
    ->  Others = Others1
    ;   Others = [Component|Others1]
    ),
    other_components(Nodes, Own, ComponentOf, Others1).

%!  fill_table(+Table) is det.
%
%   Compute every set now.

fill_table(Table) :-
    Table = closure(ComponentOf, _),
    forall(arg(Node, ComponentOf, _), closure(Table, Node, _)).

%!  closure(+Table, +Node:integer, -Bits:integer) is det.
%
%   Bits is the union of the sets of Node and of all nodes that it reaches.

closure(closure(ComponentOf, Values), Node, Bits) :-
    arg(Node, ComponentOf, Component),
    arg(Component, Values, Stored),
    (   integer(Stored)
    ->  Bits = Stored
    ;   value(Component, Values, Value),
        (   integer(Value)
        ->  Bits = Value
        ;   bit_set(Value, Bits),
            remember(Component, Values, Bits)
        )
    ).

value(Component, Values, Value) :-
    arg(Component, Values, Stored),
    (   Stored = todo(Own, Others)
    ->  unite(Others, Values, Own, Members0, 0, Bits),
        sort(Members0, Members),
        (   Bits == 0,
            length(Members, Count),
            Count =< 24
        ->  Value = Members
        ;   bit_set(Members, More),
            Value is Bits \/ More
        ),
        remember(Component, Values, Value)
    ;   Value = Stored
    ).

unite([], _, Members, Members, Bits, Bits).
unite([Component|Components], Values, Members0, Members, Bits0, Bits) :-
    value(Component, Values, Value),
    (   integer(Value)
    ->  Members1 = Members0,
        Bits1 is Bits0 \/ Value
    ;   append(Value, Members0, Members1),
        Bits1 = Bits0
    ),
    unite(Components, Values, Members1, Members, Bits1, Bits).

%   The only mutation. It survives backtracking, and so the sentence.

remember(Component, Values, Value) :-
    nb_setarg(Component, Values, Value).

%!  bit_set(+Members:list(integer), -Bits:integer) is det.
%
%   Members are ascending. Halves are joined, because adding one bit at a
%   time would copy the whole integer for each.

bit_set([], 0).
bit_set([Base|Members], Bits) :-
    length([Base|Members], Count),
    bits_above(Count, Base, [Base|Members], [], Relative),
    Bits is Relative << Base.

bits_above(Count, Base, Members0, Members, Bits) :-
    (   Count =:= 1
    ->  Members0 = [_|Members],
        Bits = 1
    ;   Half is Count >> 1,
        Rest is Count - Half,
        bits_above(Half, Base, Members0, Members1, Low),
        Members1 = [Middle|_],
        bits_above(Rest, Middle, Members1, Members, High),
        Bits is Low \/ High << (Middle - Base)
    ).

%!  bit_members(+Bits:integer, -Members:list(integer)) is det.
%
%   Members are the bits that are set, ascending.

bit_members(Bits, Members) :-
    bit_members(Bits, 0, Members).

bit_members(Bits, Base, Members) :-
    (   Bits == 0
    ->  Members = []
    ;   Step is lsb(Bits) + 1,
        Next is Base + Step,
        Member is Next - 1,
        Members = [Member|Members1],
        Rest is Bits >> Step,
        bit_members(Rest, Next, Members1)
    ).
