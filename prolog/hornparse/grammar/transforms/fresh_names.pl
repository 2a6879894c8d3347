:- module(hornparse_transform_names,
          [ taken_names/3,              % +Rules, +Start, -Names
            helper_name/4               % +Names, +Key, +Parts, -Name
          ]).
:- use_module(library(lists), [member/2]).

/** <module> Names for the categories that a transformation adds */

%!  taken_names(+Rules, +Start, -Names) is det.
%
%   Names is a trie that knows the categories of Rules. It grows with each
%   new name, and backtracking does not undo that.

taken_names(Rules, Start, Names) :-
    trie_new(Names),
    forall((   member(rule(Head, Body, _, _), Rules),
               member(cat(Name), [cat(Head)|Body])
           ;   Name = Start
           ),
           ignore(trie_insert(Names, taken(Name), true))).

%!  helper_name(+Names, +Key:ground, +Parts:list, -Name:atom) is det.
%
%   Name belongs to Key and to nothing else. It is Parts joined, cut short if
%   that is very long, and numbered if it is taken.

helper_name(Names, Key, Parts, Name) :-
    (   trie_lookup(Names, helper(Key), Known)
    ->  Name = Known
    ;   with_output_to(atom(Whole), forall(member(Part, Parts), write(Part))),
        (   sub_atom(Whole, 0, 80, _, Wish)
        ->  true
        ;   Wish = Whole
        ),
        free_name(Names, Wish, Name),
        trie_insert(Names, helper(Key), Name)
    ).

free_name(Names, Wish, Name) :-
    (   trie_insert(Names, taken(Wish), true)
    ->  Name = Wish
    ;   (   trie_lookup(Names, next(Wish), First)
        ->  true
        ;   First = 2
        ),
        between(First, inf, Number),
        atomic_list_concat([Wish, '_', Number], Name),
        trie_insert(Names, taken(Name), true)
    ->  trie_update(Names, next(Wish), Number)
    ).
