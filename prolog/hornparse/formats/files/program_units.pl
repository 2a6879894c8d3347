:- module(hornparse_program_units,
          [ joined_units/2              % +Items, -Flat
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module('../../support/errors', [warn/2]).

/** <module> The files of a program, joined as Prolog joins them

Consulting a file is not pasting it in. If two files define one predicate, the
later replaces the earlier, unless it is multifile or dynamic. And what a module
does not export is its own, so here it is renamed if another file has that name.
*/

%!  joined_units(+Items:list, -Flat:list) is det.
%
%   Items are those of prolog_program.pl. Flat has no `unit/1` left.

joined_units(Items, Flat) :-
    phrase(numbered(Items, []), Numbered),
    findall(Indicator-Unit,
            ( member(Unit-(Clause-_), Numbered), defines(Clause, Indicator) ),
            Pairs),
    sort(Pairs, Definers),
    findall(Unit-Name/Arity-Own,
            ( member(Unit-exports(Exports), Numbered),
              Unit \== [],
              memberchk(Unit-declared(module(Module)), Numbered),
              member(Name/Arity-Unit, Definers),
              \+ memberchk(Name/Arity, Exports),
              once(( member(Name/Arity-Other, Definers), Other \== Unit )),
              atomic_list_concat([Name, Module], '_', Own)
            ),
            Private),
    maplist(renamed_item(Private), Numbered, Apart),
    findall(Indicator-Unit,
            ( append(_, [Indicator-_, Indicator-_|_], Definers),
              replaced(Apart, Indicator, Unit)
            ),
            Found),
    sort(Found, Replaced),
    exclude(is_replaced(Replaced), Apart, Kept),
    forall(member(Indicator-Unit, Replaced),
           ( once(( member(Unit-(Clause-Place), Apart), defines(Clause, Indicator) )),
             warn(redefined(Indicator), Place)
           )),
    findall(Item, member(_-Item, Kept), Flat).

%   A file is named by the places of the directives that lead to it.

numbered(Items, Unit) -->
    { findall(Place-Item, nth1(Place, Items, Item), Placed) },
    foldl(numbered_item(Unit), Placed).

numbered_item(Unit, Place-Item) -->
    (   { Item = unit(Inner) }
    ->  numbered(Inner, [Place|Unit])
    ;   [Unit-Item]
    ).

defines(Clause, Name/Arity) :-
    nonvar(Clause),
    (   Clause = (Left --> _)
    ->  ( nonvar(Left), Left = (Head, _) -> true ; Head = Left ),
        More = 2
    ;   ( Clause = (Head :- _) -> true ; Head = Clause ),
        More = 0
    ),
    callable(Head),
    functor(Head, Name, Count),
    Arity is Count + More.

replaced(Items, Indicator, Unit) :-
    \+ memberchk(_-declared(multifile(Indicator)), Items),
    \+ memberchk(_-declared(dynamic(Indicator)), Items),
    findall(Owner, ( member(Owner-(Clause-_), Items), defines(Clause, Indicator) ), Owners),
    append(_, [Last], Owners),
    member(Unit, Owners),
    Unit \== Last.

is_replaced(Replaced, Unit-(Clause-_)) :-
    defines(Clause, Indicator),
    memberchk(Indicator-Unit, Replaced).

renamed_item(Private, Unit-Item0, Unit-Item) :-
    (   memberchk(Unit-_-_, Private),
        Item0 = Clause0-Place
    ->  renamed(Private, Unit, 0, Clause0, Clause),
        Item = Clause-Place
    ;   Item = Item0
    ).

%   More is the number of arguments that a call gets added: 2 in a grammar rule.

renamed(Private, Unit, More, Term0, Term) :-
    (   \+ callable(Term0)
    ->  Term = Term0
    ;   Term0 =.. [Name|Arguments0],
        functor(Term0, _, Count),
        (   calls_arguments(Name/Count, More, Inside)
        ->  maplist(renamed(Private, Unit, Inside), Arguments0, Arguments),
            Term =.. [Name|Arguments]
        ;   Arity is Count + More,
            memberchk(Unit-Name/Arity-Own, Private)
        ->  Term =.. [Own|Arguments0]
        ;   Term = Term0
        )
    ).

calls_arguments((-->)/2, _, 2).
calls_arguments({}/1, _, 0).
calls_arguments(Indicator, More, More) :-
    memberchk(Indicator, [ (:-)/2, (',')/2, (;)/2, '|'/2, (->)/2, (*->)/2, (\+)/1, once/1,
                           forall/2, not/1, ignore/1
                         ]).
