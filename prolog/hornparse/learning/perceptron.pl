:- module(hornparse_perceptron,
          [ train_perceptron/5,         % +Plan, +Examples, :Learn, +Least, -Terms
            scores/3,                   % +Perceptron, +Context, -Packed
            reward/5,                   % +Perceptron, +Context, +Class, +Amount, +Left
            classify/6,                 % +Mode, +Perceptron, +Context, +Choice, ?Class, -Guess
            load_perceptron/5,          % +Scheme, +Name, +Classes, +Terms, -Perceptron
            addressed/3                 % +Value, -Attribute, -Address
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, foldl/6, maplist/3, maplist/4, maplist/5,
                               partition/4]).
:- use_module(library(lists), [append/3, nth1/3, same_length/2]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- autoload(library(random), [random_permutation/2]).
:- use_module('../support/progress', [progress/3]).
:- use_module(lanes, [best_class/3, lane_unit/3, lane_values/3]).
:- use_module(weight_tables, [empty_table/2, entries_table/4, lookup_code/5, table_entries/3,
                       table_layout/2, update_code/5]).

/** <module> An averaged perceptron whose features are templates

A perceptron chooses a class by adding up, for each class, the weights of the features
that hold. When it chooses wrongly in training, the weights of those features go up for
the right class and down for the wrong one. The weights that are kept are the averages
over all of training, which carry over to new input better than the last ones.

This one learns that the class is 2 if two numbers differ:

    learn(Choice, Perceptron, Context-Class, Left) :-
        classify(learn(Left), Perceptron, Context, Choice, Class, _).

    ?- Scheme = scheme([], [], [a-2, b-2]),
       choice([1, 2], Choice),
       Examples = [context(1, 1)-1, context(1, 2)-2, context(2, 1)-2, context(2, 2)-1],
       train_perceptron(plan(differ, Scheme, [[a, b]], 5, demo), Examples,
                        learn(Choice), 1, Terms),
       load_perceptron(Scheme, differ, 2, Terms, Perceptron),
       classify(predict, Perceptron, context(2, 1), Choice, Class, _).
    Class = 2.

A _template_ is a list of _values_, such as `[a, b]` or `[lemma(s0), upos(n0), distance]`.
Each combination of them that occurs is a feature. A value is

  - an attribute of a word with the word's address as a last argument:
    `upos(s0)`, `suffix(3, n0)`
  - `agree(Attribute, Address1, Address2)`: is it the same, different or absent
  - the name of a _measure_, such as `distance`

`scheme(Addresses, Attributes, Measures)` says what there is. Attributes and
Measures are lists of Name-Size: their values are integers from 1 to Size, or
any small integers if Size is `open`. What is classified is a term
`context(Word, ..., Measure, ...)` in the scheme's order, where a word is
`word(Attribute, ...)`, as attributes.pl makes it.

Three things make it fast. The weights of a template are nested terms, reached with
arg/3 (weight_tables.pl). The weights of a feature for all classes are one integer
(lanes.pl). And templates are not interpreted: they are compiled to one clause of sum/4,
which adds up the weights, and one of add/4, which changes them.

    perceptron(Code, Weights, Stage)

Code names these clauses. Stage is trained(Scheme, Templates), or training(Templates,
Totals) with a second set of tables for the average: a change counts there once for each
round that is left. A trained perceptron is plain data, and can be cached.
*/

:- meta_predicate train_perceptron(+, +, 3, +, -).
:- dynamic sum/4, add/4.

%!  train_perceptron(+Plan, +Examples:list, :Learn, +Least, -Terms:list) is det.
%
%   Plan is plan(Name, Scheme, Templates, Epochs, Task), where Task is what
%   progress reports call it. Go through Examples Epochs times, in a random
%   order, with call(Learn, Perceptron, Example, Left). Each call is a round,
%   and Left counts down to 1.
%
%   Terms has weights(Name, Template, Entries) for each template. The weights
%   are the averages over all rounds, in quarters of a unit. Those nearer to 0
%   than Least quarters are dropped, which halves a model and costs no accuracy.
%   Fewer than 10,000 examples give smaller weights, and lower that bar.

train_perceptron(plan(Name, Scheme, Templates, Epochs, Task), Examples, Learn, Least, Terms) :-
    length(Examples, Count),
    Rounds is Epochs * Count,
    Bar is max(1, floor(Least * min(1, sqrt(Count / 10_000)))),
    findall(Term,
            ( new_perceptron(Scheme, Templates, Perceptron),
              epochs(Rounds, Examples, round(Task, Rounds, call(Learn, Perceptron))),
              progress(Task, Rounds, Rounds),
              averaged(Perceptron, Name, averages(Rounds, Bar), Term)
            ),
            Terms).

new_perceptron(Scheme, Given, perceptron(Code, Weights, training(Templates, Totals))) :-
    maplist(arranged(Scheme), Given, Templates),
    layouts(Scheme, Templates, Code, Layouts),
    compile(sum, Code, Scheme, Templates),
    compile(add, Code, Scheme, Templates),
    empty_tables(Layouts, Weights),
    empty_tables(Layouts, Totals).

empty_tables(Layouts, Tables) :-
    maplist(empty_table, Layouts, List),
    compound_name_arguments(Tables, tables, List).

%   The order that makes the smallest table: the largest bounded value, of
%   which there is only one row; then the small ones; then the sparse ones.

arranged(Scheme, Values, Arranged) :-
    map_list_to_pairs(bound(Scheme), Values, Sized),
    sort(1, @>=, Sized, [_-First|Others]),
    partition(small, Others, Small, Large),
    append(Small, Large, Rest),
    pairs_values(Rest, Later),
    Arranged = [First|Later].

bound(Scheme, Value, Bound) :-
    blank_context(Scheme, Context),
    value_key(Scheme, Context, Value, _, Size, _, _),
    (   Size == open
    ->  Bound = 0
    ;   Bound = Size
    ).

small(Bound-_) :-
    between(1, 64, Bound).

%!  addressed(+Value, -Attribute, -Address) is semidet.
%
%   Value asks for Attribute of the word at Address.

addressed(Value, Attribute, Address) :-
    compound(Value),
    compound_name_arguments(Value, Name, Arguments),
    once(append(Parameters, [Address], Arguments)),
    Attribute =.. [Name|Parameters].

                 /*******************************
                 *           COMPILING          *
                 *******************************/

%   The clauses hold no weights, so they are small and are never taken back.
%   A plan(Layout, Keys) says how one template is looked up. Its keys are variables of
%   Context, or are bound by Tests.

plans(Scheme, Templates, Context, Tests, Plans) :-
    blank_context(Scheme, Context),
    foldl(template_keys(Scheme, Context), Templates, Plans, Tests, []).

layouts(Scheme, Templates, Code, Layouts) :-
    variant_sha1(Scheme-Templates, Code),
    plans(Scheme, Templates, _, _, Plans),
    maplist(plan_layout, Plans, Layouts).

plan_layout(plan(Layout, _), Layout).

compile(Name, Code, Scheme, Templates) :-
    plans(Scheme, Templates, Context, Tests, Plans),
    with_mutex(hornparse_perceptron, define(Name, Code, Context, Tests, Plans)).

define(sum, Code, Context, Tests, Plans) :-
    maplist(plan_lookup, Plans, List, Weights, Lookups),
    compound_name_arguments(Tables, tables, List),
    foldl(plus_term, Weights, 0, Expression),
    append(Lookups, [Sum is Expression], Summing),
    define_clause(sum(Code, Context, Tables, Sum), Tests, Summing).
define(add, Code, Context, Tests, Plans) :-
    foldl(plan_update(Changed, Delta), Plans, Updates, 1, _),
    define_clause(add(Code, Context, Changed, Delta), Tests, Updates).

define_clause(Head, _, _) :-
    \+ \+ clause(Head, _),
    !.
define_clause(Head, Tests, Goals) :-
    append(Tests, Goals, All),
    comma_list(Body, All),
    current_prolog_flag(optimise, Old),
    setup_call_cleanup(set_prolog_flag(optimise, true),
                       assertz((Head :- !, Body)),
                       set_prolog_flag(optimise, Old)).

plan_lookup(plan(Layout, Keys), Table, Weight, Goal) :-
    lookup_code(Layout, Keys, Table, Weight, Goal).

plan_update(Tables, Delta, plan(Layout, Keys), Goal, Place, Next) :-
    update_code(Layout, Keys, Place-Tables, Delta, Goal),
    Next is Place + 1.

plus_term(Weight, Sum, Sum + Weight).

blank_context(scheme(Addresses, _, Measures), Context) :-
    append(Addresses, Measures, Slots),
    same_length(Slots, Arguments),
    compound_name_arguments(Context, context, Arguments).

template_keys(Scheme, Context, Template, plan(Layout, Keys)) -->
    foldl(value_key(Scheme, Context), Template, Keys, Sizes),
    { table_layout(Sizes, Layout) }.

value_key(Scheme, Context, Value, Key, Size) -->
    (   { Scheme = scheme(Addresses, _, Measures),
          nth1(Number, Measures, Value-Size)
        }
    ->  { length(Addresses, Words),
          Place is Words + Number,
          arg(Place, Context, Key)
        }
    ;   { Value = agree(Attribute, Address1, Address2) }
    ->  { attribute_key(Scheme, Context, Attribute, Address1, Key1, _),
          attribute_key(Scheme, Context, Attribute, Address2, Key2, _),
          Size = 3
        },
        [ ( min(Key1, Key2) =< 3 -> Key = 1 ; Key1 == Key2 -> Key = 2 ; Key = 3 ) ]
    ;   { addressed(Value, Attribute, Address),
          attribute_key(Scheme, Context, Attribute, Address, Key, Size)
        }
    ).

attribute_key(scheme(Addresses, Attributes, _), Context, Attribute, Address, Key, Size) :-
    once(nth1(Place, Addresses, Address)),
    once(nth1(Number, Attributes, Attribute-Size)),
    length(Attributes, Count),
    arg(Place, Context, Word),
    functor(Word, word, Count),
    arg(Number, Word, Key).

                 /*******************************
                 *     SCORING AND LEARNING     *
                 *******************************/

%!  scores(+Perceptron, +Context, -Packed:integer) is det.
%
%   Packed has the score of each class in its lane.

scores(perceptron(Code, Weights, Stage), Context, Packed) :-
    (   sum(Code, Context, Weights, Sum)
    ->  true
    ;   Stage = trained(Scheme, Templates),     % its first use in this process
        compile(sum, Code, Scheme, Templates),
        sum(Code, Context, Weights, Sum)
    ),
    Packed = Sum.

%!  reward(+Perceptron, +Context, +Class, +Amount, +Left:integer) is det.
%
%   Add Amount to the weight for Class of each feature of Context, with Left
%   rounds of training to go.

reward(Perceptron, Context, Class, Amount, Left) :-
    lane_unit(16, Class, Narrow),
    lane_unit(40, Class, Wide),
    change(Perceptron, Context, Amount * Narrow, Amount * Left * Wide).

%   The totals grow much larger than the weights, so their lanes have 40 bits.

change(perceptron(Code, Weights, training(_, Totals)), Context, Now, Overall) :-
    Delta is Now,
    add(Code, Context, Weights, Delta),
    Total is Overall,
    add(Code, Context, Totals, Total).

%!  classify(+Mode, +Perceptron, +Context, +Choice, ?Class, -Guess) is det.
%
%   Guess is the class of Choice that Perceptron prefers. In the Mode `predict`,
%   Class is the same. In the Mode learn(Left), Class is the right answer, and
%   unless it wins by a margin the weights move towards it.

classify(Mode, Perceptron, Context, Choice, Class, Guess) :-
    (   Choice = only(Only)
    ->  Class-Guess = Only-Only
    ;   Mode = learn(Left)
    ->  learn_class(Perceptron, Context, Choice, Class, Left, Guess)
    ;   scores(Perceptron, Context, Packed),
        best_class(Choice, Packed, Guess),
        Class = Guess
    ).

%   The right class must win by 15 points, or else its closest rival is punished.

learn_class(Perceptron, Context, Choice, Gold, Left, Guess) :-
    scores(Perceptron, Context, Packed),
    lane_unit(16, Gold, Unit),
    Handicapped is Packed - 15 * Unit,
    best_class(Choice, Handicapped, Rival),
    (   Rival == Gold
    ->  Guess = Gold
    ;   best_class(Choice, Packed, Guess),
        lane_unit(16, Rival, RivalUnit),
        lane_unit(40, Gold, Wide),
        lane_unit(40, Rival, RivalWide),
        change(Perceptron, Context, Unit - RivalUnit, Left * (Wide - RivalWide))
    ).

epochs(Left0, Examples, Round) :-
    (   Left0 =:= 0
    ->  true
    ;   random_permutation(Examples, Shuffled),
        foldl(Round, Shuffled, Left0, Left),
        epochs(Left, Examples, Round)
    ).

round(Task, Rounds, Learn, Example, Left0, Left) :-
    (   Left0 mod 200 =:= 0
    ->  Done is Rounds - Left0,
        progress(Task, Done, Rounds)
    ;   true
    ),
    once(call(Learn, Example, Left0)),
    Left is Left0 - 1.

                 /*******************************
                 *      SAVING AND LOADING      *
                 *******************************/

averaged(perceptron(_, _, training(Templates, Totals)), Name, Leaf,
         weights(Name, Template, Entries)) :-
    nth1(Place, Templates, Template),
    arg(Place, Totals, Table),
    table_entries(Leaf, Table, Entries).

averages(Rounds, Least, Packed, Entries) :-
    lane_values(Packed, 40, Values),
    foldl(average(Rounds, Least), Values, Entries, []).

average(Rounds, Least, Class-Total) -->
    { Weight is round(4 * Total / Rounds) },
    (   { abs(Weight) >= Least }
    ->  [Class, Weight]
    ;   []
    ).

%!  load_perceptron(+Scheme, +Name, +Classes, +Terms, -Perceptron) is semidet.
%
%   Perceptron has the weights called Name among Terms, for as many classes as
%   Classes says. Fails if they do not fit Scheme.

load_perceptron(Scheme, Name, Classes, Terms,
                perceptron(Code, Weights, trained(Scheme, Templates))) :-
    foldl(named(Name), Terms, Named, []),
    Named \== [],
    maplist(saved_template, Named, Templates),
    layouts(Scheme, Templates, Code, Layouts),
    maplist(loaded_table(Classes), Named, Layouts, Tables),
    compound_name_arguments(Weights, tables, Tables).

saved_template(weights(_, Template, _), Template).

named(Name, Term) -->
    (   { Term = weights(Name, _, _) }
    ->  [Term]
    ;   []
    ).

loaded_table(Classes, weights(_, _, Entries), Layout, Table) :-
    entries_table(Layout, Entries, Classes, Table).
