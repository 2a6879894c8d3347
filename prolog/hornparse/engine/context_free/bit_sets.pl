:- module(hornparse_bit_sets,
          [ closure_table/4,            % +Successors, +Own, +When, -Table
            closure/3,                  % +Table, +Node, -Bits
            trimmed_table/3,            % +Table, +Nodes, -Trimmed
            bit_set/2                   % +Members, -Bits
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3, last/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../support/graph_components', [strong_components/3]).

/** <module> Sets as big integers, closed over a graph

A set of numbers is kept as one integer with a bit for each member, so that a test
is one getbit/2 and a union one `\/`.

The parsers ask such things as "what can begin an S, directly or not?". A _closure
table_ answers: for a node of a graph it gives the union of the sets of all nodes
that it reaches. If node 1 has {1} and points to node 2, which has {3}:

    ?- closure_table(array([2], []), array([1], [3]), now, Table),
       closure(Table, 1, Bits).
    Bits = 10.                          % 0b1010

Nodes that reach each other have one set, so the table is
`closure(ComponentOf, Values)`, with a value for each strongly connected component.
Together the sets are quadratic in the size of a grammar. So a value is one of

  - a set of bits
  - a list of members, if they are few and the set would be wide
  - `todo(Members, Components)`: in a very large grammar each set is computed from
    its own members and the components below it when it is first needed
*/

%!  closure_table(+Successors, +Own, +When, -Table) is det.
%
%   Argument I of Successors lists the nodes that node I points to, and that
%   of Own the members of its own set. When is `now` or `later`.

closure_table(Successors, Own, When, closure(ComponentOf, Values)) :-
    strong_components(Successors, Components, ComponentOf),
    length(Components, Count),
    compound_name_arity(Values, array, Count),
    components(Components, 1, When, Own, Successors, ComponentOf, Values).

components([], _, _, _, _, _, _).
components([Nodes|Components], Number, When, Own, Successors, ComponentOf,
           Values) :-
    gather(Nodes, Own, Members),
    gather(Nodes, Successors, Targets),
    other_components(Targets, Number, ComponentOf, Others0),
    sort(Others0, Others),
    arg(Number, Values, Value),
    (   When == now
    ->  united(Members, Others, Values, Value)
    ;   Value = todo(Members, Others)
    ),
    Next is Number + 1,
    components(Components, Next, When, Own, Successors, ComponentOf, Values).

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

%!  closure(+Table, +Node:integer, -Bits:integer) is det.
%
%   Bits is the union of the sets of Node and of all nodes that it reaches.

closure(closure(ComponentOf, Values), Node, Bits) :-
    arg(Node, ComponentOf, Component),
    arg(Component, Values, Stored),
    (   integer(Stored)
    ->  Bits = Stored
    ;   Stored = [Only]
    ->  Bits is 1 << Only
    ;   value(Component, Values, Value),
        ( integer(Value) -> Bits = Value ; bit_set(Value, Bits) )
    ).

%!  trimmed_table(+Table, +Nodes:list, -Trimmed) is det.
%
%   Trimmed is a smaller table that may be asked only about Nodes. Table must
%   have been computed `now`.

trimmed_table(closure(ComponentOf, Values), Nodes, closure(ComponentOf, Kept)) :-
    compound_name_arity(Values, _, Count),
    filled_array(Count, 0, Kept),
    keep_values(Nodes, ComponentOf, Values, Kept).

keep_values([], _, _, _).
keep_values([Node|Nodes], ComponentOf, Values, Kept) :-
    arg(Node, ComponentOf, Component),
    arg(Component, Values, Value),
    setarg(Component, Kept, Value),
    keep_values(Nodes, ComponentOf, Values, Kept).

%   A set that has been computed is stored for good, and serves later sentences.

value(Component, Values, Value) :-
    arg(Component, Values, Stored),
    (   Stored = todo(Own, Others)
    ->  united(Own, Others, Values, Value),
        nb_setarg(Component, Values, Value)
    ;   Value = Stored
    ).

united(Own, Others, Values, Value) :-
    (   Own == [],
        Others = [Only]
    ->  value(Only, Values, Value)
    ;   parts(Others, Values, Own, Members0, 0, Wide),
        sort(Members0, Members),
        (   Wide == 0,
            sparse(Members)
        ->  Value = Members
        ;   bit_set(Members, Bits),
            Value is Wide \/ Bits
        )
    ).

sparse(Members) :-
    (   Members = [Only]
    ->  Only > 500
    ;   length(Members, Count),
        Count =< 16,
        last(Members, Highest),
        Highest > 20000
    ).

%   Collect the listed members of some components, and an expression for the union
%   of their wide sets, which is evaluated once.

parts([], _, Members, Members, Wide, Wide).
parts([Component|Components], Values, Members0, Members, Wide0, Wide) :-
    value(Component, Values, Value),
    (   Value == 0
    ->  parts(Components, Values, Members0, Members, Wide0, Wide)
    ;   integer(Value)
    ->  parts(Components, Values, Members0, Members, Wide0 \/ Value, Wide)
    ;   append(Value, Members0, Members1),
        parts(Components, Values, Members1, Members, Wide0, Wide)
    ).

%!  bit_set(+Members:list(integer), -Bits:integer) is det.
%
%   Members are ascending. Halves are joined, because adding one bit at a
%   time would copy the whole integer for each.

bit_set(Members, Bits) :-
    chunks(Members, Chunks),
    (   Chunks = [Base-_|_]
    ->  length(Chunks, Count),
        joined(Count, Chunks, [], Expression),
        Bits is Expression << Base
    ;   Bits = 0
    ).

%   Members that lie close together make a chunk Base-Bits, a small integer.

chunks([], []).
chunks([Base|Members0], [Base-Bits|Chunks]) :-
    chunk(Members0, Base, 1, Bits, Members),
    chunks(Members, Chunks).

chunk(Members0, Base, Bits0, Bits, Members) :-
    (   Members0 = [Member|Members1],
        Member - Base < 56
    ->  Bits1 is Bits0 \/ 1 << (Member - Base),
        chunk(Members1, Base, Bits1, Bits, Members)
    ;   Bits = Bits0,
        Members = Members0
    ).

joined(Count, Chunks0, Chunks, Expression) :-
    (   Count == 1
    ->  Chunks0 = [_-Expression|Chunks]
    ;   Half is Count >> 1,
        Rest is Count - Half,
        Chunks0 = [Base-_|_],
        joined(Half, Chunks0, Chunks1, Low),
        Chunks1 = [Middle-_|_],
        Shift is Middle - Base,
        joined(Rest, Chunks1, Chunks, High),
        Expression = Low \/ High << Shift
    ).
