:- module(hornparse_labels,
          [ category_label/3,           % +Grammar, +Category, -Label
            shown_items/3,              % +Grammar, +Items, -Shown
            shown_rule/3                % +Grammar, +Id, -Rule
          ]).
:- use_module(grammar, [grammar_rule/4]).

/** <module> Categories as users see them

Inside, a feature structure is a term of fixed arity. Whatever leaves the
library goes through here first, and notation.pl can then print it.
*/

%!  category_label(+Grammar, +Category, -Label) is det.
%
%   Label is Category with its features by name.

category_label(Grammar, Category, Label) :-
    shown_items(Grammar, [cat(Category)], [cat(Label)]).

%!  shown_items(+Grammar, +Items:list, -Shown:list) is det.
%
%   As category_label/3, for body items that may share variables.

shown_items(_Grammar, Items, Items).

%!  shown_rule(+Grammar, +Id:integer, -Rule) is det.
%
%   Rule is `rule(Head, Body)`, ready for rule_text/2 or a message.

shown_rule(Grammar, Id, rule(Head, Body)) :-
    once(grammar_rule(Grammar, Id, Category, Items)),
    shown_items(Grammar, [cat(Category)|Items], [cat(Head)|Body]).
