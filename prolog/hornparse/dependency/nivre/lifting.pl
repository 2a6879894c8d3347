:- module(hornparse_lifting,
          [ lift_arcs/2,                % +Pairs, -Projective
            lower_arcs/2,               % +Projective, -Pairs
            dependents_array/2          % +Heads, -Dependents
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/5]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- use_module('../../structures/graph_shape', [heads_property/2]).

/** <module> The pseudo-projective transformation

Arc-eager transitions build only trees whose arcs do not cross. For training, a
crossing arc is _lifted_: its dependent moves up from head to head until the arc
crosses nothing, and its relation becomes `lifted(Relation, HeadRelation)`, which
remembers the relation of the true head. After parsing, such an arc is _lowered_
to the nearest word below that has that relation. This is the "head" scheme of
Nivre and Nilsson (2005).

A tree is a list with Head-Relation for each word.
*/

%!  lift_arcs(+Pairs:list(pair), -Projective:list(pair)) is det.
%
%   Projective is the tree Pairs with its crossing arcs lifted, shortest first.

lift_arcs(Pairs, Projective) :-
    pairs_keys_values(Pairs, Heads, Relations),
    (   heads_property(Heads, projective)
    ->  Projective = Pairs
    ;   compound_name_arguments(Array, heads, Heads),
        duplicate_term(Array, Lifted),
        lift_all(Lifted),
        compound_name_arguments(Lifted, _, NewHeads),
        compound_name_arguments(Named, relations, Relations),
        maplist(marked(Named), Heads, NewHeads, Relations, Marks),
        pairs_keys_values(Projective, NewHeads, Marks)
    ).

lift_all(Heads) :-
    findall(Length-Word, ( arg(Word, Heads, Head), Head > 0, Length is abs(Head - Word) ), Arcs),
    keysort(Arcs, Shortest),
    (   member(_-Word, Shortest),
        arg(Word, Heads, Head),
        spans_stranger(Heads, Head, Word)
    ->  arg(Head, Heads, Higher),
        setarg(Word, Heads, Higher),
        lift_all(Heads)
    ;   true
    ).

spans_stranger(Heads, Head, Word) :-
    First is min(Head, Word) + 1,
    Last is max(Head, Word) - 1,
    between(First, Last, Between),
    arg(Between, Heads, Above),
    \+ between(First, Last, Above),     % or else that word is tried instead
    \+ descends(Above, Heads, Head).

descends(Word, Heads, Ancestor) :-
    (   Word =:= Ancestor
    ->  true
    ;   arg(Word, Heads, Head),
        descends(Head, Heads, Ancestor)
    ).

marked(Relations, Head, NewHead, Relation, Mark) :-
    (   Head == NewHead
    ->  Mark = Relation
    ;   arg(Head, Relations, HeadRelation),
        Mark = lifted(Relation, HeadRelation)
    ).

%!  lower_arcs(+Projective:list(pair), -Pairs:list(pair)) is det.
%
%   Pairs is the tree Projective with its lifted arcs lowered. One that finds no
%   head stays where it is. The result is always a tree.

lower_arcs(Projective, Pairs) :-
    (   memberchk(_-lifted(_, _), Projective)
    ->  pairs_keys_values(Projective, Heads0, Marks),
        maplist(plain, Marks, Relations),
        compound_name_arguments(Named, relations, Relations),
        dependents_array(Heads0, Dependents),
        findall(Word, nth1(Word, Heads0, _), Words),
        maplist(lowered(Named, Dependents), Words, Heads0, Marks, Heads),
        pairs_keys_values(Pairs, Heads, Relations)
    ;   Pairs = Projective
    ).

plain(Mark, Relation) :-
    (   Mark = lifted(Own, _)
    ->  Relation = Own
    ;   Relation = Mark
    ).

%   Dependents follows each move, and the search leaves out the word itself, so
%   no word can be lowered into its own subtree.

lowered(Relations, Dependents, Word, Head0, Mark, Head) :-
    (   Mark = lifted(_, Wanted),
        arg(Head0, Dependents, Siblings),
        once(append(Before, [Word|After], Siblings)),
        append(Before, After, Others),
        nearest(Others, Word, Wanted, Relations, Dependents, 8, Found)
    ->  Head = Found,
        setarg(Head0, Dependents, Others),
        arg(Head, Dependents, Own),
        setarg(Head, Dependents, [Word|Own])
    ;   Head = Head0
    ).

%   Breadth first, and within a level by distance. The bound on the depth keeps
%   the search local in a very long sentence.

nearest(Level, Word, Wanted, Relations, Dependents, Depth, Head) :-
    findall(Distance-Other,
            ( member(Other, Level),
              arg(Other, Relations, Wanted),
              Distance is abs(Other - Word)
            ),
            Found),
    (   keysort(Found, [_-Nearest|_])
    ->  Head = Nearest
    ;   Depth > 1,
        foldl(below(Dependents), Level, Next, []),
        Next \== [],
        Deeper is Depth - 1,
        nearest(Next, Word, Wanted, Relations, Dependents, Deeper, Head)
    ).

below(Dependents, Word, Words, Rest) :-
    arg(Word, Dependents, Own),
    append(Own, Rest, Words).

%!  dependents_array(+Heads:list(integer), -Dependents) is det.
%
%   Argument I of Dependents is the ordered list of the dependents of word I.

dependents_array(Heads, Dependents) :-
    findall(Head-Word, ( nth1(Word, Heads, Head), Head > 0 ), Arcs),
    length(Heads, Length),
    pairs_array(Arcs, Length, Dependents).
