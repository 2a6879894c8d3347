:- module(hornparse_notation,
          [ label_text/2,               % +Label, -Text
            item_text/2,                % +Item, -Text
            rule_text/2                 % +Rule, -Text
          ]).
:- autoload(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- reexport('../text/quoting', [word_text/2]).
:- autoload(feature_notation, [feature_text/2]).

/** <module> Categories, words and rules as people read them */

%!  label_text(+Label, -Text:string) is det.
%
%   An atom is shown bare, features as in a `.fcfg` file, and any other
%   category as Prolog writes it.

label_text(Label, Text) :-
    (   atomic(Label)
    ->  format(string(Text), '~w', [Label])
    ;   named_variables(Label, Named),
        (   feature_label(Named)
        ->  feature_text(Named, Text)
        ;   format(string(Text), '~W', [Named, [quoted(true), numbervars(true)]])
        )
    ).

feature_label(features(_, Pairs)) :-
    is_list(Pairs),
    forall(member(Pair, Pairs), Pair = (_=_)).

named_variables(Term, Named) :-
    copy_term(Term, Named, _),
    numbervars(Named, 0, _, [singletons(true)]).

%!  item_text(+Item, -Text:string) is det.
%
%   Item is an element of a rule's body.

item_text(cat(Category), Text) :-
    label_text(Category, Text).
item_text(word(Word), Text) :-
    (   atomic(Word)
    ->  word_text(Word, Text)
    ;   label_text([Word], Text)
    ).
item_text(goal(Qualified), Text) :-
    strip_module(Qualified, _, Goal),
    label_text({Goal}, Text).
item_text(control(_, Body), Text) :-
    label_text(Body, Text).

%!  rule_text(+Rule, -Text:string) is det.
%
%   Text shows `rule(Head, Body)` as in `NP -> NP 'too'`.

rule_text(Rule, Text) :-
    named_variables(Rule, rule(Head, Body)),
    maplist(item_text, [cat(Head)|Body], [Left|Right]),
    atomic_list_concat([Left, '->'|Right], ' ', Atom),
    atom_string(Atom, Text).
