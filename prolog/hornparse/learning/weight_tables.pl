:- module(hornparse_weight_tables,
          [ table_layout/2,             % +Sizes, -Layout
            empty_table/2,              % +Layout, -Table
            lookup_code/5,              % +Layout, +Keys, +Table, -Weight, -Goal
            update_code/5,              % +Layout, +Keys, +Holder, +Delta, -Goal
            table_entries/3,            % :Leaf, +Table, -Entries
            entries_table/4             % +Layout, +Entries, +Classes, -Table
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module('../support/arrays', [filled_array/3]).

/** <module> The weights of one feature template

A template of three values has a table of three levels: the first value picks
a row, the second a row in that, the third the packed weights. A row that was
never touched is just 0. The _layout_ says how the rows of each level are kept:

  - `dense(Size)`: a term that arg/3 reads, ten times as fast as any hashing
  - `sparse`: a dict, for values that are too many or have no bound

With the layout `[dense(3), dense(2)]`, this table has the weight 7 for the values 2 and 1:

    array(0, array(7, 0), 0)

In a file a row is a list `[Key, Entry, Key, Entry, ...]` with rising keys. The
innermost lists have classes as keys and weights as entries.
*/

:- meta_predicate table_entries(2, +, -).

%!  table_layout(+Sizes:list, -Layout:list) is det.
%
%   Sizes has the highest key of each level, or `open`.

table_layout([First|Sizes], [Top|Levels]) :-
    (   First == open
    ->  Top = sparse
    ;   Top = dense(First)
    ),
    maplist(inner_level, Sizes, Levels).

inner_level(Size, Level) :-
    (   integer(Size),
        Size =< 64
    ->  Level = dense(Size)
    ;   Level = sparse
    ).

%!  empty_table(+Layout:list, -Table) is det.
%
%   All weights of Table are 0.

empty_table([Level|_], Table) :-
    empty_row(Level, Table).

empty_row(dense(Size), Row) :-
    zeros(Size, Row).
empty_row(sparse, Row) :-
    dict_pairs(Row, row, []).

%!  lookup_code(+Layout:list, +Keys:list, +Table, -Weight, -Goal) is det.
%
%   Goal finds the Weight that Keys lead to in Table. All but Layout are
%   variables of a clause that is being written.

lookup_code([Level|Levels], [Key|Keys], Row, Weight, Goal) :-
    (   Levels == []
    ->  read_code(Level, Key, Row, Weight, Goal)
    ;   lookup_code(Levels, Keys, Inner, Weight, Deeper),
        (   Level == sparse
        ->  Goal = ( get_dict(Key, Row, Inner) -> Deeper ; Weight = 0 )
        ;   Goal = ( arg(Key, Row, Inner), ( Inner == 0 -> Weight = 0 ; Deeper ) )
        )
    ).

read_code(dense(_), Key, Row, Entry, arg(Key, Row, Entry)).
read_code(sparse, Key, Row, Entry, ( get_dict(Key, Row, Entry) -> true ; Entry = 0 )).

%!  update_code(+Layout:list, +Keys:list, +Holder, +Delta, -Goal) is det.
%
%   Goal adds Delta to the weight that Keys lead to. Holder is Place-Term if the
%   table is the argument Place of Term: a dict is replaced when it grows.

update_code(Layout, Keys, Place-Term, Delta, (arg(Place, Term, Table), Goal)) :-
    descend_code(Layout, Keys, Table, holder(dense(_), Place, Term, none), Delta, Goal).

descend_code([Level|Levels], [Key|Keys], Row, Above, Delta, Goal) :-
    read_code(Level, Key, Row, Old, Read),
    Holder = holder(Level, Key, Row, Above),
    (   Levels = [Next|_]
    ->  descend_code(Levels, Keys, Inner, Holder, Delta, Deeper),
        Goal = ( Read,
                 (   Old == 0
                 ->  hornparse_weight_tables:new_row(Next, Holder, Inner)
                 ;   Inner = Old
                 ),
                 Deeper
               )
    ;   Level == sparse
    ->  Goal = ( Read,
                 New is Old + Delta,
                 hornparse_weight_tables:store(Level, Key, Row, Above, New)
               )
    ;   Goal = ( Read, New is Old + Delta, setarg(Key, Row, New) )
    ).

%   holder(Level, Key, Row, Above) is the way to an entry: Key in Row, which the
%   holder Above leads to.

:- public new_row/3, store/5.

new_row(Level, holder(Outer, Key, Row, Above), New) :-
    empty_row(Level, New),
    store(Outer, Key, Row, Above, New).

store(dense(_), Key, Row, _, Entry) :-
    setarg(Key, Row, Entry).
store(sparse, Key, Row, holder(Outer, Place, Holder, Above), Entry) :-
    (   get_dict(Key, Row, _)
    ->  b_set_dict(Key, Row, Entry)
    ;   put_dict(Key, Row, Entry, Larger),
        replace(Outer, Place, Holder, Above, Larger)
    ).

%   Holder may itself be a dict that has just been replaced by a larger one.

replace(dense(_), Key, Row, _, Entry) :-
    setarg(Key, Row, Entry).
replace(sparse, Key, _, Above, Entry) :-
    current_entry(Above, Row),
    b_set_dict(Key, Row, Entry).

current_entry(holder(Level, Key, Row0, Above), Entry) :-
    (   Level == sparse
    ->  current_entry(Above, Row),
        get_dict(Key, Row, Entry)
    ;   arg(Key, Row0, Entry)
    ).

%!  table_entries(:Leaf, +Table, -Entries:list) is det.
%
%   Entries is Table as it is saved. call(Leaf, Packed, List) gives an
%   innermost list. Empty lists are left out.

table_entries(Leaf, Table, Entries) :-
    (   integer(Table)
    ->  call(Leaf, Table, Entries)
    ;   is_dict(Table)
    ->  dict_pairs(Table, _, Pairs),
        pairs_entries(Pairs, Leaf, Entries)
    ;   findall(Key, ( arg(Key, Table, Row), Row \== 0 ), Keys),
        maplist(keyed_row(Table), Keys, Pairs),
        pairs_entries(Pairs, Leaf, Entries)
    ).

keyed_row(Table, Key, Key-Row) :-
    arg(Key, Table, Row).

pairs_entries([], _, []).
pairs_entries([Key-Row|Pairs], Leaf, Entries) :-
    table_entries(Leaf, Row, Inner),
    (   Inner == []
    ->  Entries = Entries1
    ;   Entries = [Key, Inner|Entries1]
    ),
    pairs_entries(Pairs, Leaf, Entries1).

%!  entries_table(+Layout:list, +Entries:list, +Classes, -Table) is semidet.
%
%   The reverse of table_entries/3. Fails if a key or class is out of range.

entries_table([], Entries, Classes, Packed) :-
    packed(Entries, Classes, 0, Packed).
entries_table([Level|Levels], Entries, Classes, Row) :-
    (   Level == sparse
    ->  entries_pairs(Entries, Levels, Classes, Pairs),
        dict_pairs(Row, row, Pairs)
    ;   Level = dense(Size),
        zeros(Size, Row),
        fill(Entries, Levels, Classes, Row)
    ).

%   Most rows are short, and a fact builds one faster than a loop does.

term_expansion(short_rows, Facts) :-
    findall(short_row(Size, Row),
            ( between(1, 64, Size), filled_array(Size, 0, Row) ),
            Facts).

short_rows.

zeros(Size, Row) :-
    (   short_row(Size, Short)
    ->  Row = Short
    ;   filled_array(Size, 0, Row)
    ).

fill([], _, _, _).
fill([Key, Inner|Entries], Levels, Classes, Row) :-
    entries_table(Levels, Inner, Classes, Entry),
    setarg(Key, Row, Entry),
    fill(Entries, Levels, Classes, Row).

entries_pairs([], _, _, []).
entries_pairs([Key, Inner|Entries], Levels, Classes, [Key-Entry|Pairs]) :-
    entries_table(Levels, Inner, Classes, Entry),
    entries_pairs(Entries, Levels, Classes, Pairs).

packed([], _, Packed, Packed).
packed([Class, Weight|Entries], Classes, Packed0, Packed) :-
    integer(Weight),
    integer(Class),
    Class > 0,
    Class =< Classes,
    Packed1 is Packed0 + Weight << (16 * (Class - 1)),
    packed(Entries, Classes, Packed1, Packed).
