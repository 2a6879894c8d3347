:- module(hornparse_feature_layouts,
          [ feature_table/2             % +Groups, -Table
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> Which argument holds which feature

Prolog unifies two feature structures if they are terms with the same features
in the same places. So all structures that can ever meet need one layout, and
others had better not share it, since every unused argument costs time.

Two values can meet if they belong to one feature, or to features that a
variable links. Such a group of features is a _sort_, and has a number; the
categories themselves are sort 0. For the one rule

    S -> NP[AGR=?a] VP[SUBJ=?a, FORM=[TENSE=past]]

AGR and SUBJ are sort 1 and FORM is sort 2, and the table is

    table(['AGR'-1, 'FORM'-2, 'SUBJ'-1],
          [ layout(0, 'NP', 'NP', ['AGR']),
            layout(0, 'S', 'S', []),
            layout(0, 'VP', 'VP', ['FORM', 'SUBJ']),
            layout(2, [], '[]#2', [[], 'TENSE'])
          ])

In `layout(Sort, Type, Functor, Features)`, Type is the name before the bracket.
Each type of a sort has its own layout. But a structure with no name, or with a
variable for one, can meet any type. Then the whole sort shares one layout, of
the type `[]`, and the name becomes the value of a feature called `[]`.
*/

%!  feature_table(+Groups:list(list), -Table) is det.
%
%   A group has the categories of one rule, as feature_reader.pl reads them.

feature_table(Groups, table(Sorts, Layouts)) :-
    foldl(group_uses(Sorts), Groups, Uses0, []),
    once(length(Sorts, _)),
    term_variables(Sorts, Unnumbered),
    foldl(number_sort, Unnumbered, 1, _),
    sort(Uses0, Uses),
    group_pairs_by_key(Uses, BySort),
    foldl(sort_layouts, BySort, Layouts, []).

number_sort(Number, Number, Next) :-
    Next is Number + 1.

%   While they are collected, sorts are variables, and unification merges
%   them. Sorts and Links are open lists.

group_uses(Sorts, Categories) -->
    foldl(uses(Sorts-_Links, 0), Categories).

uses(Context, Sort, Value) -->
    (   { atomic(Value) }
    ->  []
    ;   { Value = features(Type, Pairs) }
    ->  [Sort-(Kind-Names)],
        { atom(Type) -> Kind = Type ; Kind = [] },
        pair_uses(Pairs, Context, Names)
    ;   { Value = tagged(Tag, Structure) }
    ->  uses(Context, Sort, link(Tag)),
        uses(Context, Sort, Structure)
    ;   { Value = ?(_) ; Value = link(_) }
    ->  { Context = _-Links,
          memberchk(Value-Linked, Links),
          Linked = Sort
        }
    ;   { Value = logic(_) }
    ->  []
    ;   { once(( arg(_, Value, Items), is_list(Items) )) },
        foldl(uses(Context, Sort), Items)
    ).

pair_uses([], _, []) --> [].
pair_uses([Name=Value|Pairs], Context, [Name|Names]) -->
    (   { atomic(Value) }
    ->  []
    ;   { Context = Sorts-_,
          memberchk(Name-Sort, Sorts)
        },
        uses(Context, Sort, Value)
    ),
    pair_uses(Pairs, Context, Names).

sort_layouts(Sort-Uses) -->
    (   { memberchk([]-_, Uses) }
    ->  { findall(Names, member(_-Names, Uses), Lists) },
        layout(Sort, []-[[[]]|Lists])
    ;   { group_pairs_by_key(Uses, ByType) },
        foldl(layout(Sort), ByType)
    ).

%   An inner structure needs an argument, or it would be taken for a symbol.

layout(Sort, Type-Lists) -->
    { findall(Name, ( member(Names, Lists), member(Name, Names) ), All),
      (   Sort == 0
      ->  ( Type == [] -> Functor = category ; Functor = Type ),
          sort(All, Features)
      ;   format(atom(Functor), '~w#~d', [Type, Sort]),
          ( All == [] -> Features = [/] ; sort(All, Features) )
      )
    },
    [layout(Sort, Type, Functor, Features)].
