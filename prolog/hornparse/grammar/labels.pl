:- module(hornparse_labels,
          [ category_label/3,           % +Grammar, +Category, -Label
            shown_items/3,              % +Grammar, +Items, -Shown
            shown_rule/3,               % +Grammar, +Id, -Rule
            shown_rules/2,              % +Grammar, -Rules
            start_label/2               % +Grammar, -Label
          ]).
:- autoload(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(grammar,
              [ grammar_memo/4, grammar_property/2, grammar_rule/4,
                grammar_rules/2, grammar_start/2
              ]).
:- autoload(features, [named_category/3]).
:- autoload(logic_text, [name_unique_variables/1]).

/** <module> Categories as users see them

Inside, a feature structure is a term of fixed arity, such as `'NP'(_, pl)`.
Users see its _label_, `features('NP', ['NUM'=pl])`, which names the features and
leaves out those that say nothing. Whatever leaves the library goes through here
first, and notation.pl can then print it.
*/

%!  category_label(+Grammar, +Category, -Label) is det.
%
%   In a feature grammar, Label is `features(Type, Pairs)`, with a term
%   Name=Value for each feature that says something. Else it is Category.

category_label(Grammar, Category, Label) :-
    shown_items(Grammar, [cat(Category)], [cat(Label)]).

%!  shown_items(+Grammar, +Items:list, -Shown:list) is det.
%
%   As category_label/3, for body items that may share variables. The goals
%   that compute features are shown in the place of their values.

shown_items(Grammar, Items, Shown) :-
    (   feature_table(Grammar, Table)
    ->  copy_term(Items, Copy, _),
        foldl(inlined, Copy, Plain, []),
        name_unique_variables(Plain),
        maplist(named_item(Table), Plain, Named),
        term_singletons(Named, Unsaid),
        maplist(=('$unsaid'), Unsaid),
        said(Named, Shown)
    ;   Shown = Items
    ).

feature_table(Grammar, Table) :-
    grammar_memo(Grammar, features, stored_table(Grammar), Table),
    Table \== none.

stored_table(Grammar, Table) :-
    (   grammar_property(Grammar, features(Stored))
    ->  Table = Stored
    ;   Table = none
    ).

inlined(Item) -->
    (   { Item = goal(hornparse_values:computed_value(Expression, Value)) }
    ->  { ignore(unify_with_occurs_check(Value, Expression)) }
    ;   [Item]
    ).

named_item(Table, Item, Named) :-
    (   Item = cat(Category)
    ->  named_category(Table, Category, Structure),
        Named = cat(Structure)
    ;   Named = Item
    ).

%   A variable that occurs once says nothing. It has been bound to '$unsaid',
%   and its feature is now left out.

said(Term, Said) :-
    (   Term == '$unsaid'
    ->  true
    ;   \+ compound(Term)
    ->  Said = Term
    ;   Term = [Pair|Pairs],
        nonvar(Pair),
        Pair = (_=Value),
        Value == '$unsaid'
    ->  said(Pairs, Said)
    ;   Term = features(Type, Pairs),
        Type == '$unsaid'
    ->  said(features([], Pairs), Said)
    ;   compound_name_arguments(Term, Name, Arguments),
        maplist(said, Arguments, SaidArguments),
        compound_name_arguments(Said, Name, SaidArguments)
    ).

%!  shown_rule(+Grammar, +Id:integer, -Rule) is det.
%
%   Rule is `rule(Head, Body)`, ready for rule_text/2 or a message.

shown_rule(Grammar, Id, rule(Head, Body)) :-
    once(grammar_rule(Grammar, Id, Category, Items)),
    shown_items(Grammar, [cat(Category)|Items], [cat(Head)|Body]).

%!  shown_rules(+Grammar, -Rules:list) is det.
%
%   As grammar_rules/2, with labels for categories.

shown_rules(Grammar, Rules) :-
    grammar_rules(Grammar, Stored),
    maplist(shown_entry(Grammar), Stored, Rules).

shown_entry(Grammar, rule(Category, Items, Weight, Place),
            rule(Head, Body, Weight, Place)) :-
    shown_items(Grammar, [cat(Category)|Items], [cat(Head)|Body]).

%!  start_label(+Grammar, -Label) is det.
%
%   Label shows the start symbol.

start_label(Grammar, Label) :-
    grammar_start(Grammar, Start),
    category_label(Grammar, Start, Label).
