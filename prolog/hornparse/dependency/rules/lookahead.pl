:- module(hornparse_lookahead,
          [ lookahead/3,                % +Rules, +Words, -Memo
            can_finish/4                % +Action, +State, +Memo0, -Memo
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [reverse/2]).
:- use_module(licensing, [word_candidates/4]).

/** <module> Keeping the exhaustive parser out of dead ends

Plain backtracking takes exponential time to find that a state leads nowhere.
This tells at once, except where features clash across several links.

Sets of positions are the bits of an integer, and the _front_ is the position
of the next word. Each word has `sets(Heads, Fronts)`: its possible heads, and
the fronts at which it can be the top of the stack. The memo has, for each word
on the stack, the fronts from which a parse can end with that word on top.
*/

%!  lookahead(+Rules, +Words, -Memo) is det.
%
%   Memo is for the first call of can_finish/4.

lookahead(Rules, Words, memo(Table, End, [Bottom])) :-
    length([_|Words], End),
    maplist(word_sets(Rules, Words, End), Words, List),
    compound_name_arguments(Table, table, List),
    reverse(Words, Backward),
    maplist(word_fronts(Table, End), Backward),
    Done is 1 << End,
    good_fronts(End, 0, Table, End, Done, Bottom).

%   The root is treated as the dependent of a word after the last.

word_sets(Rules, Words, End, Word, sets(Heads, _)) :-
    word_candidates(Rules, Words, Word, Candidates),
    foldl(add_head(End), Candidates, 0, Heads).

add_head(End, candidate(Head, _, _), Heads0, Heads) :-
    (   Head =:= 0
    ->  Heads is Heads0 \/ 1 << End
    ;   Heads is Heads0 \/ 1 << Head
    ).

word_fronts(Table, End, w(Id, _, _)) :-
    Next is Id + 1,
    First is 1 << Next,
    reached(Next, Id, Table, End, First, Fronts),
    arg(Id, Table, sets(_, Fronts)).

reached(Front, Top, Table, End, Fronts0, Fronts) :-
    (   Front >= End
    ->  Fronts = Fronts0
    ;   (   getbit(Fronts0, Front) =:= 1
        ->  returns(Top, Front, Table, End, Later),
            Fronts1 is Fronts0 \/ Later
        ;   Fronts1 = Fronts0
        ),
        Next is Front + 1,
        reached(Next, Top, Table, End, Fronts1, Fronts)
    ).

%   The fronts at which Top is on top again after the word Id was pushed on
%   it: by a reduce if Top may be its head, else by a left arc.

returns(Top, Id, Table, End, Fronts) :-
    arg(Id, Table, sets(Heads, Own)),
    (   getbit(Heads, Top) =:= 1
    ->  Fronts = Own
    ;   left_heads(Top, Heads, End, Usable),
        Fronts is Own /\ Usable
    ).

left_heads(Below, Heads, End, Usable) :-
    (   Below =:= 0
    ->  Usable = Heads
    ;   Usable is Heads /\ \ (1 << End)
    ).

good_fronts(Front0, Top, Table, End, Good0, Good) :-
    Front is Front0 - 1,
    (   Front =< Top
    ->  Good = Good0
    ;   returns(Top, Front, Table, End, Later),
        Good1 is Good0 \/ sign(Later /\ Good0) << Front,
        good_fronts(Front, Top, Table, End, Good1, Good)
    ).

%!  can_finish(+Action, +State, +Memo0, -Memo) is semidet.
%
%   State, which Action has led to, may still become a complete tree.

can_finish(Action, state(Stack, Buffer, _), memo(Table, End, Goods0),
           memo(Table, End, Goods)) :-
    goods(Action, Stack, Table, End, Goods0, Goods),
    (   Buffer = [w(Front, _, _)|_]
    ->  true
    ;   Front = End
    ),
    Goods = [Good|_],
    getbit(Good, Front) =:= 1.

goods(left_arc(_, _, _, _), _, _, _, [_|Goods], Goods).
goods(reduce(_), _, _, _, [_|Goods], Goods).
goods(root(_, _, _), _, _, _, Goods, Goods).
goods(right_arc(_, w(Id, _, _), _, _), _, Table, End, [Below|Goods], [Good, Below|Goods]) :-
    good_fronts(End, Id, Table, End, Below, Good).
goods(shift(w(Id, _, _)), [_|Stack], Table, End, [Below|Goods], [Good, Below|Goods]) :-
    arg(Id, Table, sets(Heads, _)),
    (   Stack = [w(Under, _, _)|_]
    ->  true
    ;   Under = 0
    ),
    left_heads(Under, Heads, End, Usable),
    Exits is Below /\ Usable,
    good_fronts(End, Id, Table, End, Exits, Good).
