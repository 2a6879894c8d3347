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

The _front_ of a state is the position of its next word; when no word is left, it
is End, one past the last. What the parser does above a word on the stack depends
only on that word and the front. So two things can be worked out for each word
beforehand, from the last word to the first:

  - its _heads_: the words that a rule lets govern it, with End for the root
  - its _fronts_: those at which it can be on top of the stack, once pushed

In _the waiter ran_, "the" has the fronts 2 and 3: it is on top just after its
shift, and would be again if "ran" took "waiter" off the stack.

During the parse, each word on the stack also has its _good_ fronts: those from
which, with that word on top, the parse can still be finished. They follow from
the good fronts of the word below, when it is pushed. A state is a dead end just if
its front is not good for its top.

A set of positions is an integer with those bits set. The memo is
`memo(Table, End, Goods)`. Table has `sets(Heads, Fronts)` for each word. Goods
has the good fronts of each word on the stack, the top first, and last those of
the empty stack, which counts as word 0.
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

%   From each front that Top has, push the next word and see where that returns.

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

%   Word Id is pushed on Top. Fronts are those at which it can leave the stack
%   again: any of its own if Top may be its head, since it can then be reduced,
%   and otherwise those at which the next word takes it by a left arc.

returns(Top, Id, Table, End, Fronts) :-
    arg(Id, Table, sets(Heads, Own)),
    (   getbit(Heads, Top) =:= 1
    ->  Fronts = Own
    ;   left_heads(Top, Heads, End, Usable),
        Fronts is Own /\ Usable
    ).

%   Only a word at the bottom of the stack can stay there to be the root.

left_heads(Below, Heads, End, Usable) :-
    (   Below =:= 0
    ->  Usable = Heads
    ;   Usable is Heads /\ \ (1 << End)
    ).

%   Good0 has the fronts at which Top can leave the stack with a good result. From
%   right to left, add each front from which one that is good can be reached.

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

%   A word that came by a right arc can be reduced at any front that is good for
%   the word below. One that was shifted must meet one of its heads there.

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
