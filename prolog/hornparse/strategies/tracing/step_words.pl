:- module(hornparse_step_words,
          [ symbol_texts/3,             % +Grammar, +Items, -Texts
            numbered_rule_text/3,       % +Grammar, +Id, -Text
            counted/3,                  % +Count, +Noun, -Text
            joined/3                    % +Texts, +Separator, -Text
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module('../../grammar/labels', [shown_items/3, shown_rule/3]).
:- use_module('../../grammar/notation', [item_text/2, rule_text/2]).
:- use_module('../machinery/rule_index', [is_test/1]).

/** <module> Symbols and rules as the text of a step */

%!  symbol_texts(+Grammar, +Items:list, -Texts:list(string)) is det.
%
%   Texts show body Items. A variable that they share has one name.

symbol_texts(Grammar, Items, Texts) :-
    exclude(is_test, Items, Symbols),
    shown_items(Grammar, Symbols, Labels),
    foldl(shown, Items, Shown, Labels, []),
    (   ground(Shown)
    ->  Named = Shown
    ;   copy_term(Shown, Named, _),
        numbervars(Named, 0, _, [singletons(true)])
    ),
    maplist(item_text, Named, Texts).

shown(Item, Shown, Labels0, Labels) :-
    (   Item = test(_, Goal, _)
    ->  Labels = Labels0,
        (   subsumes_term(_:computed_value(_, _), Goal)
        ->  Shown = goal(compute)
        ;   Shown = goal(Goal)
        )
    ;   Labels0 = [Shown|Labels]
    ).

%!  numbered_rule_text(+Grammar, +Id:integer, -Text:string) is det.
%
%   Text shows rule Id.

numbered_rule_text(Grammar, Id, Text) :-
    shown_rule(Grammar, Id, Rule),
    rule_text(Rule, Text).

%!  counted(+Count:integer, +Noun, -Text:string) is det.
%
%   Text is "1 step" or "2,000 steps".

counted(Count, Noun, Text) :-
    ( Count =:= 1 -> Plural = '' ; Plural = s ),
    format(string(Text), "~D ~w~w", [Count, Noun, Plural]).

%!  joined(+Texts:list, +Separator, -Text:string) is det.
%
%   Text has Texts with Separator between them.

joined(Texts, Separator, Text) :-
    atomic_list_concat(Texts, Separator, Atom),
    atom_string(Atom, Text).
