:- module(hornparse_dcg_clauses,
          [ own_clause//2,              % +Declarations, +Placed
            plain_clause/4,             % +Declarations, +Unit, +Clause0, -Clause
            borrowed_categories/4       % +Evidence, +Clauses, +Declarations, -Borrowed
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../../text/reading', [split_words/2]).
:- autoload('../../grammar/sandbox/permitted', [permitted_library/3]).

/** <module> What Prolog makes of a clause between reading and storing it

Module prefixes, `=>` rules, the flag `double_quotes` and imported nonterminals
are settled here, so that the other readers meet only plain clauses and rules.
*/

%!  own_clause(+Declarations:list, +Placed:pair)// is det.
%
%   The pair Clause-Place as the program's own, or nothing if Clause is for a
%   module that is not the user's.

own_clause(Declared, Clause0-Place) -->
    ( { own_form(Declared, Clause0, Clause) } -> [Clause-Place] ; [] ).

own_form(Declared, Clause0, Clause) :-
    unqualified(Declared, Clause0, Plain),
    (   Plain = (Left --> Body0)
    ->  unqualified(Declared, Left, Head),
        mapped_body(own_symbol(Declared), Body0, Body),
        Clause = (Head --> Body)
    ;   Plain = (Left :- Body)
    ->  unqualified(Declared, Left, Head),
        callable(Head),
        Clause = (Head :- Body)
    ;   Plain = (Left => Body)
    ->  nonvar(Left),
        ( Left = (Pattern, Guard) -> true ; Pattern-Guard = Left-true ),
        callable(Pattern),
        functor(Pattern, Name, Arity),
        functor(Head, Name, Arity),
        Clause = (Head :- subsumes_term(Pattern, Head), Pattern = Head, Guard, !, Body)
    ;   callable(Plain),
        Clause = Plain
    ).

unqualified(Declared, Term, Plain) :-
    (   nonvar(Term),
        Term = Module:Inner
    ->  atom(Module),
        ( Module == user -> true ; memberchk(module(Module), Declared) ),
        unqualified(Declared, Inner, Plain)
    ;   Plain = Term
    ).

own_symbol(Declared, Symbol0, Symbol) :-
    ( unqualified(Declared, Symbol0, Plain) -> Symbol = Plain ; Symbol = Symbol0 ).

mapped_body(Map, Body0, Body) :-
    (   compound(Body0),
        compound_name_arguments(Body0, Name, Parts0),
        memberchk(Name, [',', ;, '|', ->, *->, \+])
    ->  maplist(mapped_body(Map), Parts0, Parts),
        compound_name_arguments(Body, Name, Parts)
    ;   call(Map, Body0, Body)
    ).

%!  plain_clause(+Declarations, +Unit, +Clause0, -Clause) is det.
%
%   Clause has the strings of Clause0 as the flag `double_quotes` has them. One
%   in the place of terminals becomes a list of `words`, `codes` or `chars`, or
%   stays if Unit is `text`.

plain_clause(Declared, Unit, Clause0, Clause) :-
    findall(Kind, member(double_quotes(Kind), Declared), Kinds),
    ( Kinds = [Flag|_] -> true ; Flag = string ),
    (   Clause0 = (Left0 --> Right0)
    ->  maplist(mapped_body(plain_symbol(Flag, Unit)), [Left0, Right0], [Left, Right]),
        Clause = (Left --> Right)
    ;   with_strings(Flag, Clause0, Clause)
    ).

plain_symbol(Flag, Unit, Symbol0, Symbol) :-
    (   string(Symbol0),
        Flag \== atom
    ->  spelt(Unit, Symbol0, Symbol)
    ;   with_strings(Flag, Symbol0, Symbol)
    ).

with_strings(Flag, Term0, Term) :-
    (   memberchk(Flag, [codes, chars, atom])
    ->  mapsubterms(spelt(Flag), Term0, Term)
    ;   Term = Term0
    ).

spelt(Unit, String, Term) :-
    string(String),
    spelling(Unit, String, Term).

spelling(text, String, String).
spelling(words, String, Words) :- split_words(String, Words).
spelling(codes, String, Codes) :- string_codes(String, Codes).
spelling(chars, String, Chars) :- string_chars(String, Chars).
spelling(atom, String, Atom) :- atom_string(Atom, String).

%!  borrowed_categories(+Evidence, +Clauses, +Declarations, -Borrowed:list) is det.
%
%   Borrowed has the Name/Arity of each category that the rules call (see
%   token_evidence/2) and do not define, but that Prolog would find: in a
%   library, or among the clauses that goals assert.

borrowed_categories(Evidence, Clauses, Declared, Borrowed) :-
    findall(Name/Arity,
            ( member((Left --> _)-_, Clauses),
              ( nonvar(Left), Left = (Head, _) -> true ; Head = Left ),
              callable(Head),
              functor(Head, Name, Count),
              Arity is Count + 2
            ),
            Found),
    sort(Found, Defined),
    findall(Library, ( member(library(Library), Declared), Library = dcg/_ ), Imported),
    findall(Name/Arity,
            ( member(calls(Name/Arity), Evidence),
              \+ memberchk(Name/Arity, Defined),
              once(( Name/Arity == phrase/3
                   ; memberchk(dynamic(Name/Arity), Declared)
                   ; Imported \== [],
                     functor(Goal, Name, Arity),
                     permitted_library(Goal, Imported, Module),
                     sub_atom(Module, 0, _, _, dcg_)
                   ))
            ),
            Borrowed).
