:- module(hornparse_inline_categories,
          [ inline_category/2,          % +Grammar, +Category
            flat_tree/3,                % +Grammar, +Tree, -Flat
            nested_tree/3,              % +Grammar, +Flat, -Tree
            keep_helpers/2,             % +Original, +Transformed
            flat_original/3             % +Transformed, +Restored, -Flat
          ]).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(grammar, [grammar_memo/4, grammar_module/4, grammar_property/2, grammar_rule/4]).

/** <module> Categories that trees do not show

`NP -> Adj* N` stands for endlessly many rules, so regular_parts.pl writes it
with a helper category. Parsers treat the helper as any other. In a finished
tree, its children take its place:

    (NP (Adj big) (NP~1 (Adj old) (NP~1 (N owls))))     as parsed
    (NP (Adj big) (Adj old) (N owls))                   as shown

A grammar lists its helpers in the property `inline(Names)`.
*/

%!  inline_category(+Grammar, +Category) is semidet.
%
%   Category, or a label for it, is a helper of Grammar.

inline_category(Grammar, Category) :-
    helpers(Grammar, Helpers),
    helper(Helpers, Category).

helpers(Grammar, Helpers) :-
    grammar_memo(Grammar, inline, helper_set(Grammar), Helpers).

helper_set(Grammar, Helpers) :-
    (   grammar_property(Grammar, inline(Names))
    ->  findall(Name-true, member(Name, Names), Pairs),
        dict_pairs(Helpers, helpers, Pairs)
    ;   Helpers = none
    ).

helper(Helpers, Category) :-
    Helpers \== none,
    (   Category = features(Name, _),
        atom(Name)
    ->  true
    ;   functor(Category, Name, _)
    ),
    atom(Name),
    get_dict(Name, Helpers, _).

%!  flat_tree(+Grammar, +Tree, -Flat) is det.
%
%   Flat is Tree without the helpers below its root.

flat_tree(Grammar, Tree, Flat) :-
    helpers(Grammar, Helpers),
    without_helpers(Helpers, Tree, Flat).

without_helpers(Helpers, Tree, Flat) :-
    (   Helpers \== none,
        Tree = tree(Label, Children)
    ->  foldl(flat(Helpers), Children, Kept, []),
        Flat = tree(Label, Kept)
    ;   Flat = Tree
    ).

flat(Helpers, Child) -->
    (   { Child = tree(Label, Children) }
    ->  (   { helper(Helpers, Label) }
        ->  foldl(flat(Helpers), Children)
        ;   { foldl(flat(Helpers), Children, Kept, []) },
            [tree(Label, Kept)]
        )
    ;   [Child]
    ).

%!  keep_helpers(+Original, +Transformed) is det.
%!  flat_original(+Transformed, +Restored, -Flat) is det.
%
%   A transformed grammar shows all its categories. But a tree that is Restored
%   from it is one of the Original, which may be freed by then, and is Flat.

keep_helpers(Original, Transformed) :-
    helpers(Original, Helpers),
    grammar_module(Transformed, original_helpers, assert_helpers(Helpers), _).

flat_original(Transformed, Restored, Flat) :-
    grammar_module(Transformed, original_helpers, assert_helpers(none), Module),
    Module:helpers(Helpers),
    without_helpers(Helpers, Restored, Flat).

assert_helpers(Helpers, Module) :-
    assertz(Module:helpers(Helpers)).

%!  nested_tree(+Grammar, +Flat, -Tree) is det.
%
%   Tree is Flat with the helpers put back, so that each node is one rule of the
%   context-free Grammar. A node that no rule accounts for stays as it is.

nested_tree(Grammar, Flat, Tree) :-
    helpers(Grammar, Helpers),
    (   Helpers \== none,
        Flat = tree(Label, Children)
    ->  maplist(nested_tree(Grammar), Children, Nested),
        (   grouped(Grammar, Helpers, Label, Nested, Grouped)
        ->  Tree = tree(Label, Grouped)
        ;   Tree = tree(Label, Nested)
        )
    ;   Tree = Flat
    ).

grouped(Grammar, Helpers, Head, Children, Grouped) :-
    grammar_rule(Grammar, _, Head, Body),
    matched(Body, Children, Grammar, Helpers, Grouped).

%   A helper stands last in its rule, and follows at least one other item.

matched([], [], _, _, []).
matched([Item|Items], [Child|Children], Grammar, Helpers, [Child|Grouped]) :-
    (   Child = tree(Label, _)
    ->  Item = cat(Label)
    ;   Item = word(Child)
    ),
    (   Items = [cat(Last)],
        helper(Helpers, Last)
    ->  grouped(Grammar, Helpers, Last, Children, Inner),
        Grouped = [tree(Last, Inner)]
    ;   matched(Items, Children, Grammar, Helpers, Grouped)
    ).
