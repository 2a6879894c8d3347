:- module(hornparse_features,
          [ compile_feature_rules/4,    % +Rules0, +Extra, -Rules, -Table
            compile_category/3,         % +Table, +Structure, -Category
            named_category/3,           % +Table, +Category, -Structure
            named_value/3,              % +Table, +Term, -Value
            body_categories/2           % +Body, -Categories
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, selectchk/3]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../support/errors', [raise/3]).
:- use_module(feature_layouts, [feature_table/2]).
:- use_module(values, [computed_value/2]).

/** <module> Feature structures as terms of fixed arity, and back

A feature structure names its features and may leave any out, while Prolog
unifies by position. So each structure is compiled to a term with one argument
for every feature that its category can have, and Prolog's own unification does
the rest. If noun phrases have the features CASE and NUM:

    NP[NUM=pl]              'NP'(_, pl)
    NP[CASE=?c, NUM=sg]     'NP'(C, sg)

A missing slash is `-`, not a variable: a category without a slash has no gap.
A value that has to be computed, such as `<?f(?a)>`, becomes a variable, and a
goal at the end of the rule computes it (values.pl).

Compiling goes through a `scope(Table, Variables, Tags)`. Variables and Tags are
open lists of pairs, which give `?n` and `->(1)` the same Prolog variable
wherever they recur: in the whole rule, and in one category.
*/

%!  compile_feature_rules(+Rules0, +Extra:list, -Rules, -Table) is det.
%
%   Rules0 are `rule/4` terms whose categories are as feature_reader.pl reads
%   them. Table (see feature_layouts.pl) also has room for the categories in Extra.

compile_feature_rules(Rules0, Extra, Rules, Table) :-
    maplist(rule_categories, Rules0, Groups),
    feature_table([Extra|Groups], Table),
    maplist(compile_rule(Table), Rules0, Rules).

rule_categories(rule(Head, Body, _, _), [Head|Categories]) :-
    body_categories(Body, Categories).

%!  body_categories(+Body:list, -Categories:list) is det.
%
%   Categories are those of the `cat/1` items of Body.

body_categories([], []).
body_categories([Item|Items], Categories) :-
    ( Item = cat(Category) -> Categories = [Category|Rest] ; Categories = Rest ),
    body_categories(Items, Rest).

compile_rule(Table, rule(Head0, Body0, Weight, Place),
             rule(Head, Body, Weight, Place)) :-
    foldl(item(Table, _Variables, Place), [cat(Head0)|Body0], [cat(Head)|Items],
          Goals, []),
    append(Items, Goals, Body).

item(Table, Variables, Place, Item0, Item) -->
    (   { Item0 = cat(Structure) }
    ->  value(scope(Table, Variables, Tags), 0, Structure, Category),
        { Item = cat(Category),
          check_tags(Tags, Place)
        }
    ;   { Item = Item0 }
    ).

check_tags(Tags, Place) :-
    once(length(Tags, _)),              % closes the open list
    (   member(Tag-Value, Tags),
        ( var(Value) ; cyclic_term(Value) )
    ->  raise(grammar, bad_link(Tag), Place)
    ;   true
    ).

%!  compile_category(+Table, +Structure, -Category) is semidet.
%
%   Fails if Table has no category of that type. Features that the category
%   never has are dropped, since nothing can clash with them.

compile_category(Table, Structure, Category) :-
    value(scope(Table, _, _), 0, Structure, Category, _, []).

value(Scope, Sort, Raw, Value) -->
    (   { atomic(Raw) }
    ->  { Value = Raw }
    ;   compound_value(Raw, Scope, Sort, Value)
    ).

compound_value(?(Name), scope(_, Variables, _), _, Value) -->
    { memberchk(Name-Variable, Variables), Value = Variable }.
compound_value(link(Tag), scope(_, _, Tags), _, Value) -->
    { memberchk(Tag-Tagged, Tags), Value = Tagged }.
compound_value(tagged(Tag, Structure), Scope, Sort, Value) -->
    value(Scope, Sort, Structure, Value),
    { Scope = scope(_, _, Tags),
      memberchk(Tag-Tagged, Tags),
      ignore(Tagged = Value)
    }.
compound_value(features(Type, Pairs0), Scope, Sort, Value) -->
    { Scope = scope(table(_, Layouts), _, _),
      (   memberchk(layout(Sort, [], Functor, Features), Layouts)
      ->  ( Type == [] -> Pairs = Pairs0 ; msort([[]=Type|Pairs0], Pairs) )
      ;   memberchk(layout(Sort, Type, Functor, Features), Layouts),
          Pairs = Pairs0
      )
    },
    arguments(Features, Pairs, Scope, Arguments),
    { Value =.. [Functor|Arguments] }.
compound_value(list(Raws), Scope, Sort, list(Items)) -->
    foldl(value(Scope, Sort), Raws, Items).
compound_value(tuple(Raws), Scope, Sort, tuple(Items)) -->
    foldl(value(Scope, Sort), Raws, Items).
compound_value(set(Raws), Scope, Sort, Value) -->
    foldl(value(Scope, Sort), Raws, Items),
    computed(set(Items), Value).
compound_value(join(Kind, Raws), Scope, Sort, Value) -->
    foldl(value(Scope, Sort), Raws, Items),
    computed(join(Kind, Items), Value).
compound_value(logic(Raw), scope(_, Variables, _), _, Value) -->
    { mapsubterms(logic_variable(Variables), Raw, Expression) },
    computed(logic(Expression), Value).

logic_variable(Variables, ?(Name), Variable) :-
    memberchk(Name-Variable, Variables).

computed(Expression, Value) -->
    (   { ground(Expression) }
    ->  { computed_value(Expression, Value) }
    ;   [goal(hornparse_values:computed_value(Expression, Value))]
    ).

%   Features is the layout and Pairs what was written. Both are in order, so one
%   pass merges them.

arguments([], _, _, []) --> [].
arguments([Feature|Features], Pairs0, Scope, Arguments) -->
    (   { Pairs0 = [Feature=Raw|Pairs] }
    ->  (   { atomic(Raw) }
        ->  { Argument = Raw }
        ;   { Scope = scope(table(Sorts, _), _, _),
              ignore(memberchk(Feature-Sort, Sorts))
            },
            compound_value(Raw, Scope, Sort, Argument)
        ),
        { Arguments = [Argument|Rest] },
        arguments(Features, Pairs, Scope, Rest)
    ;   { Pairs0 = [Other=_|Pairs], Other @< Feature }
    ->  arguments([Feature|Features], Pairs, Scope, Arguments)
    ;   { Feature == (/) -> Arguments = [-|Rest] ; Arguments = [_|Rest] },
        arguments(Features, Pairs0, Scope, Rest)
    ).

%!  named_category(+Table, +Category, -Structure) is det.
%
%   Structure is `features(Type, Pairs)` as feature_reader.pl describes it,
%   with Prolog variables. Features that are unbound are listed too.

named_category(Table, Category, Structure) :-
    Table = table(_, Layouts),
    (   callable(Category),
        functor(Category, Functor, Arity),
        memberchk(layout(0, Type, Functor, Features), Layouts),
        length(Features, Arity)
    ->  named(Table, Type, Features, Category, Structure)
    ;   Structure = Category
    ).

named(Table, Type0, Features, Term, features(Type, Pairs)) :-
    Term =.. [_|Arguments],
    foldl(named_pair(Table), Features, Arguments, Pairs0, []),
    (   selectchk([]=Given, Pairs0, Pairs)
    ->  Type = Given
    ;   Type-Pairs = Type0-Pairs0
    ).

named_pair(Table, Feature, Argument) -->
    (   { Feature-Argument == (/)-(-) }
    ->  []
    ;   { named_value(Table, Argument, Value) },
        [Feature=Value]
    ).

%!  named_value(+Table, +Term, -Value) is det.
%
%   As named_category/3, for the value of a feature.

named_value(Table, Term, Value) :-
    Table = table(_, Layouts),
    (   \+ compound(Term)
    ->  Value = Term
    ;   compound_name_arguments(Term, Functor, Arguments),
        (   sub_atom(Functor, _, _, _, #),
            memberchk(layout(_, Type, Functor, Features), Layouts)
        ->  named(Table, Type, Features, Term, Value)
        ;   maplist(named_value(Table), Arguments, Values),
            compound_name_arguments(Value, Functor, Values)
        )
    ).
