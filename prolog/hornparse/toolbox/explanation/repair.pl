:- module(hornparse_repair,
          [ smallest_repair/6,          % +Trees, +Words, +Unknown, +Start, +Constituents, -Edits
            edited/3                    % +Edits, +Words, -Repaired
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).

/** <module> The smallest repair of a sentence, after Mellish (1989)

Bottom-up parsing has left a chart of all that is right. A top-down search now
states _needs_: the rest of these rules must span From to To with at most so
many edits. What is in the chart meets a need for nothing, so the search goes
down only where a fault is. It is run with one edit, then two, and so on.

    search(Roots, Words, Unknown, Chart, Memo)

Roots is as in rule_trees.pl and Words an array. Unknown counts, for each
position, the unknown words before it; each of them costs an edit. Chart is a
trie from `ends(Symbol, From)` and `starts(Symbol, To)` to sets of positions,
with a bit for each. Memo is a trie of the needs that were tried.
*/

%!  smallest_repair(+Trees, +Words, +Unknown:list, +Start, +Constituents, -Edits)
%!      is semidet.
%
%   Edits, which are as in forest_explanation/2, make Words a Start, and no
%   fewer do. Unknown lists the positions of unknown words. Fails if Start has
%   no sentence. This can take long, so the caller bounds it.

smallest_repair(trees(Numbers, Roots, Nullable), Words, Positions, Start,
                Constituents, Edits) :-
    get_dict(Start, Numbers, Goal),
    compound_name_arguments(Array, array, Words),
    foldl(count_unknown, Words, Counts, 0-1-Positions, Least-_-_),
    compound_name_arguments(Unknown, array, [0|Counts]),
    length(Words, Length),
    setup_call_cleanup(
        ( trie_new(Chart), trie_new(Memo) ),
        ( forall(found(Numbers, Nullable, Words, Constituents, Symbol, From, To),
                 ( add_position(Chart, ends(Symbol, From), To),
                   add_position(Chart, starts(Symbol, To), From)
                 )),
          Search = search(Roots, Array, Unknown, Chart, Memo),
          First is max(1, Least),
          once(( between(First, inf, Budget),
                 symbol_need(Goal, 0, Length, Budget, none, Search, Found)
               ))
        ),
        ( trie_destroy(Chart), trie_destroy(Memo) )),
    Edits = Found.

count_unknown(_, Count, Count0-Position-Positions0, Count-Next-Positions) :-
    Next is Position + 1,
    (   Positions0 = [Position|Positions]
    ->  Count is Count0 + 1
    ;   Count-Positions = Count0-Positions0
    ).

found(Numbers, _, _, Constituents, Symbol, From, To) :-
    member(constituent(From, To, Name), Constituents),
    get_dict(Name, Numbers, Symbol).
found(_, _, Words, _, Word, From, To) :-
    nth1(To, Words, Word),
    From is To - 1.
found(_, Nullable, Words, _, Symbol, At, At) :-
    length(Words, Length),
    member(Symbol, Nullable),
    between(0, Length, At).

add_position(Chart, Key, Position) :-
    ( trie_lookup(Chart, Key, Old) -> true ; Old = 0 ),
    New is Old \/ 1 << Position,
    trie_update(Chart, Key, New).

position_in(Set, Position) :-
    Set > 0,
    Highest is msb(Set),
    (   Position = Highest
    ;   Others is Set xor (1 << Highest),
        position_in(Others, Position)
    ).

symbol_need(Symbol, From, To, Budget, Entry, Search, Edits) :-
    (   integer(Symbol)
    ->  arg(1, Search, Roots),
        arg(Symbol, Roots, Node),
        need(Node, From, To, Budget, Entry, Search, Edits)
    ;   one_word([Symbol], From, To, Search, Edits)
    ).

one_word(Choices, From, To, Search, [Edit]) :-
    Choices = [First|_],
    Position is From + 1,
    (   From =:= To
    ->  Edit = insert(Position, First)
    ;   Position =:= To,
        arg(2, Search, Words),
        arg(To, Words, Old),
        Edit = replace(To, Old, First)
    ).

%   Cycles lead a need back to itself, so it is marked as failed before it is
%   tried. Needs that differ only in their node lead to each other as plain
%   alternatives, so such a mark holds unless the first of them, their Entry,
%   was met after all.

need(Node, From, To, Budget, Entry0, Search, Edits) :-
    Search = search(_, _, Unknown, Chart, Memo),
    Node = node(Id, _, _, _),
    (   Budget =:= 0
    ->  starts(Node, To, Chart, Starts),
        getbit(Starts, From) =:= 1,
        Edits = []
    ;   Left is From + 1,
        Right is To + 1,
        arg(Left, Unknown, Before),
        arg(Right, Unknown, After),
        After - Before =< Budget,
        Key = need(Budget, To, From, Id),
        (   Entry0 = need(Budget, To, From, First)
        ->  Entry = Entry0
        ;   Entry-First = Key-Id
        ),
        (   trie_lookup(Memo, Key, Known),
            \+ ( integer(Known),
                 trie_lookup(Memo, need(Budget, To, From, Known), met(_))
               )
        ->  Known = met(Edits)
        ;   trie_update(Memo, Key, First),
            meet(Node, From, To, Budget, Entry, Search, Found)
        ->  trie_delete(Memo, Key, _),
            trie_insert(Memo, Key, met(Found)),
            Edits = Found
        )
    ).

meet(node(_, _, true, _), At, At, _, _, _, []).
meet(node(_, Choices, _, _), From, To, _, _, Search, Edits) :-
    one_word(Choices, From, To, Search, Edits).
meet(node(_, _, _, Branches), From, To, Budget, Entry, Search, Edits) :-
    member(Symbol-Rest, Branches),
    branch(Symbol, Rest, From, To, Budget, Entry, Search, Edits).
meet(Node, From, To, Budget, _, Search, [delete(Next, Word)|Edits]) :-
    From < To,
    Next is From + 1,
    Less is Budget - 1,
    need(Node, Next, To, Less, none, Search, Edits),
    arg(2, Search, Words),
    arg(Next, Words, Word).
meet(Node, From, To, Budget, _, Search, Edits) :-
    Node = node(_, [_|_], _, _),        % a rule of one word has no node after it
    From < To,
    Last is To - 1,
    Less is Budget - 1,
    need(Node, From, Last, Less, none, Search, Front),
    arg(2, Search, Words),
    arg(To, Words, Word),
    append(Front, [delete(To, Word)], Edits).

%   The first symbol is in the chart; or the fault is all in it, and the rest
%   is in the chart; or the two share the edits.

branch(Symbol, Rest, From, To, Budget, Entry, Search, Edits) :-
    Search = search(_, _, _, Chart, _),
    trie_lookup(Chart, ends(Symbol, From), Ends),
    Within is Ends /\ (2 << To - 1),
    position_in(Within, Middle),
    need(Rest, Middle, To, Budget, Entry, Search, Edits).
branch(Symbol, Rest, From, To, Budget, Entry, Search, Edits) :-
    Search = search(_, _, _, Chart, _),
    starts(Rest, To, Chart, Starts),
    Within is Starts >> From << From,
    position_in(Within, Middle),
    symbol_need(Symbol, From, Middle, Budget, Entry, Search, Edits).
branch(Symbol, Rest, From, To, Budget, _, Search, Edits) :-
    Most is Budget - 1,
    between(1, Most, Own),
    Left is Budget - Own,
    between(From, To, Middle),
    symbol_need(Symbol, From, Middle, Own, none, Search, Front),
    need(Rest, Middle, To, Left, none, Search, Back),
    append(Front, Back, Edits).

%   Starts are the positions from which the chart has the rest of a rule up
%   to To.

starts(node(Id, Words, Final, Branches), To, Chart, Starts) :-
    (   trie_lookup(Chart, rest(To, Id), Known)
    ->  Starts = Known
    ;   ( Final == true -> Ended is 1 << To ; Ended = 0 ),
        word_start(Words, To, Chart, Ended, Starts0),
        foldl(branch_starts(To, Chart), Branches, Starts0, Starts),
        trie_insert(Chart, rest(To, Id), Starts)
    ).

word_start(Words, To, Chart, Starts0, Starts) :-
    (   member(Word, Words),
        trie_lookup(Chart, starts(Word, To), Start)
    ->  Starts is Starts0 \/ Start
    ;   Starts = Starts0
    ).

branch_starts(To, Chart, Symbol-Rest, Starts0, Starts) :-
    starts(Rest, To, Chart, Middles),
    symbol_starts(Middles, Symbol, Chart, Starts0, Starts).

symbol_starts(Middles, Symbol, Chart, Starts0, Starts) :-
    (   Middles =:= 0
    ->  Starts = Starts0
    ;   Middle is msb(Middles),
        (   trie_lookup(Chart, starts(Symbol, Middle), Found)
        ->  Starts1 is Starts0 \/ Found
        ;   Starts1 = Starts0
        ),
        Others is Middles xor (1 << Middle),
        symbol_starts(Others, Symbol, Chart, Starts1, Starts)
    ).

%!  edited(+Edits:list, +Words:list, -Repaired:list) is det.
%
%   Repaired is Words after Edits, which are in order.

edited(Edits, Words, Repaired) :-
    edited(Edits, 1, Words, Repaired).

edited([], _, Words, Words).
edited([Edit|Edits], Position, Words0, Repaired) :-
    Next is Position + 1,
    (   Edit = insert(Position, New)
    ->  Repaired = [New|Rest],
        edited(Edits, Position, Words0, Rest)
    ;   Words0 = [Word|Words],
        (   Edit = replace(Position, _, New)
        ->  Repaired = [New|Rest],
            edited(Edits, Next, Words, Rest)
        ;   Edit = delete(Position, _)
        ->  edited(Edits, Next, Words, Repaired)
        ;   Repaired = [Word|Rest],
            edited([Edit|Edits], Next, Words, Rest)
        )
    ).
