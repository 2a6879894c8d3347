:- module(hornparse_category_text,
          [ given_category/4            % +Given, :Head, +Features, -Category
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).
:- autoload('../../grammar/features', [compile_category/3]).
:- autoload('nltk/feature_grammar', [text_structure/2]).

/** <module> A category that a user names, such as a start symbol */

:- meta_predicate given_category(+, 1, +, -).

%!  given_category(+Given, :Head, +Features, -Category) is det.
%
%   Given is a category, its bare name, or its text, as in `np(pl)`, `np//1` or
%   `NP[NUM=pl]`. call(Head, Category) holds for the heads of the rules.
%   Features is the grammar's table of features, or `none`.
%
%   @error `usage` if no rule makes such a category.

given_category(Given, Head, Features, Category) :-
    (   nonvar(Given),
        reading(Given, Head, Features, Category),
        \+ \+ call(Head, Category)
    ->  true
    ;   findall(Name, ( call(Head, Known), functor(Known, Name, _) ), Names0),
        sort(Names0, Names),
        raise(usage, unknown(category, Given, Names))
    ).

reading(Given, _, Features, Category) :-
    Features \== none,
    !,
    (   atomic(Given)
    ->  text_structure(Given, Structure),
        compile_category(Features, Structure, Category)
    ;   Category = Given
    ).
reading(Given, _, _, Category) :-
    (   atomic(Given)
    ->  catch(term_string(Indicator, Given), error(syntax_error(_), _), fail)
    ;   Indicator = Given
    ),
    nonvar(Indicator),
    (   Indicator = Name//Count
    ;   Indicator = Name/Arity,
        integer(Arity),
        member(Lists, [2, 1]),
        Count is Arity - Lists
    ),
    atom(Name),
    integer(Count),
    between(0, 200, Count),
    functor(Category, Name, Count).
reading(Given, _, _, Given).
reading(Given, Head, _, Category) :-
    atomic(Given),
    atom_string(Name, Given),
    (   call(Head, Known),
        functor(Known, Name, Arity),
        functor(Category, Name, Arity)
    ;   catch(term_to_atom(Category, Name), error(syntax_error(_), _), fail),
        compound(Category)
    ).
