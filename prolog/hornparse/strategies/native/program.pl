:- module(hornparse_native_program,
          [ rule_clause/4,              % +Style, +Grammar, ?Id, -Clause
            program_predicates/4,       % +Style, +Grammar, -Defined, -Undefined
            support_clauses/3,          % +Style, +Grammar, -Clauses
            nonterminal/5               % +Style, +Grammar, +Category, ?Tree, -Call
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, select/3, subtract/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../formats/grammars/dcg_grammar', [word_items/3]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module('../../grammar/goals', [dcg_rule/3, helper_clauses/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).

/** <module> A grammar compiled to a Prolog program

A style is `style(Form, Trees, Use)`.

  - Form is `dcg`, or `positions` for `s(P1, P3) :- np(P1, P2), vp(P2, P3)`
    over facts `word(Word, From, To)`.
  - Trees is `true` if each category gets a tree argument.
  - Use is `print` or `run`. The program that runs differs from the printed one
    only in that it reports its steps, builds derivations for trees, and has
    names that cannot clash with any library.
*/

%!  rule_clause(+Style, +Grammar, ?Id:integer, -Clause) is nondet.
%
%   Clause is rule Id, as a clause or a DCG rule.

rule_clause(Style, Grammar, Id, Clause) :-
    grammar_rule(Grammar, Id, Head, Items0),
    (   select(control(Name, Pushed0), Items0, Items),
        Name == pushback
    ->  terminals(Pushed0, Pushed),
        Left = (Call, Pushed)
    ;   Items-Left = Items0-Call
    ),
    Context = context(Style, Grammar, Id),
    nonterminal(Style, Grammar, Head, Tree, Call),
    parts(Items, Context, Children, Parts0),
    framed(Style, Id, Head, Children, Tree, Parts0, Parts),
    (   arg(1, Style, dcg)
    ->  ( Parts == [] -> Right = [] ; comma_list(Right, Parts) ),
        Clause = (Left --> Right)
    ;   over_positions(Call, Parts, Clause)
    ).

framed(style(_, _, run), Id, Head, Children, by(Id, Head, Children), Parts0,
       [hornparse_native:try(Id, Head, Entry)|Parts]) :-
    append(Parts0, [hornparse_native:exit(Id, Head, Entry)], Parts).
framed(style(_, Trees, print), _, Head, Children, Tree, Parts0, Parts) :-
    functor(Head, Name, _),
    (   Trees == true,
        \+ is_list(Children)
    ->  append(Parts0, [{Tree =.. [Name|Children]}], Parts)
    ;   Parts = Parts0,
        ( is_list(Children) -> Tree =.. [Name|Children] ; true )
    ).

parts([], _, [], []).
parts([Item|Items], Context, Children0, [Part|Parts]) :-
    part(Item, Context, Children0, Children, Part),
    parts(Items, Context, Children, Parts).

part(word(Word), _, [Word|Children], Children, [Word]).
part(cat(Category), context(Style, Grammar, _), Children0, Children, Part) :-
    (   by_helper(Grammar, Category)
    ->  opaque(Style, Category, Children0, Children, Part)
    ;   Children0 = [Tree|Children],
        nonterminal(Style, Grammar, Category, Tree, Part)
    ).
part(goal(Goal), context(style(_, _, Use), Grammar, Id), Children, Children, {Call}) :-
    (   Use == run
    ->  Call = hornparse_goals:run_goal(Grammar, Id, Goal)
    ;   Call = Goal
    ).
part(control(_, Body), Context, Children0, Children, Part) :-
    controlled(Body, Context, Children0, Children, Part).

%   Which children a choice has is known only when it runs.

controlled(Body, Context, Children0, Children, Part) :-
    arg(1, Context, Style),
    (   ( var(Body) ; compound(Body), compound_name_arity(Body, call, _) )
    ->  opaque(Style, Body, Children0, Children, Part)
    ;   ( Body == ! ; Body = {_} ; Body == {} )
    ->  Children0-Part = Children-Body
    ;   Body = (\+ Inner)
    ->  controlled(Inner, Context, _, _, Negated),
        Children0-Part = Children-(\+ Negated)
    ;   Body =.. [Connective, A, B],
        memberchk(Connective, [',', ->, *->])
    ->  controlled(A, Context, Children0, Children1, PartA),
        controlled(B, Context, Children1, Children, PartB),
        Part =.. [Connective, PartA, PartB]
    ;   ( Body = (A ; B) ; Body = '|'(A, B) )
    ->  maplist(branch(Context, Children0, Children), [A, B], [PartA, PartB]),
        Part = (PartA ; PartB)
    ;   ( is_list(Body) ; string(Body) )
    ->  terminals(Body, Part),
        append(Part, Children, Children0)
    ;   part(cat(Body), Context, Children0, Children, Part)
    ).

branch(Context, Children0, Children, Body, Part) :-
    controlled(Body, Context, Own, Rest, Part0),
    Link = {Children0-Children = Own-Rest},
    (   Context = context(style(_, false, _), _, _)
    ->  Part = Part0
    ;   nonvar(Part0),
        Part0 =.. [Arrow, If, Then],
        memberchk(Arrow, [->, *->])
    ->  Part =.. [Arrow, If, (Then, Link)]
    ;   Part = (Part0, Link)
    ).

%   What is called without a tree argument contributes just its words.

opaque(style(_, _, print), Body, Children, Children, Body).
opaque(style(_, _, run), Body, Children0, Children,
       ( hornparse_native:rest(Before), Body,
         hornparse_native:taken(Before, Children0, Children)
       )).

terminals(Given, Words) :-
    (   string(Given)
    ->  split_words(Given, Words)
    ;   word_items(Given, nowhere, Items),
        maplist(arg(1), Items, Words)
    ).

over_positions(Call, Parts, Clause) :-
    foldl(positioned, Parts, Goals, From, To),
    extended(Call, [From, To], Head),
    (   Goals == []
    ->  Clause = Head
    ;   comma_list(Body, Goals),
        Clause = (Head :- Body)
    ).

positioned(Part, Goal, From, To) :-
    (   Part = [Word]
    ->  Goal = word(Word, From, To)
    ;   Part = {Goal}
    ->  To = From
    ;   Part = Module:Call
    ->  extended(Call, [From, To], Extended),
        Goal = Module:Extended
    ;   extended(Part, [From, To], Goal)
    ).

extended(Term, More, Extended) :-
    Term =.. List0,
    append(List0, More, List),
    Extended =.. List.

%!  nonterminal(+Style, +Grammar, +Category, ?Tree, -Call) is det.
%
%   Call is Category in the program, before it gets its last two arguments. A
%   name that Prolog or the grammar's helpers have taken gets an underscore.

nonterminal(Style, Grammar, Category, Tree, Call) :-
    Style = style(_, Trees, Use),
    Category =.. [Name|Own],
    ( Trees == true -> append(Own, [Tree], Arguments) ; Arguments = Own ),
    length(Arguments, Count),
    Arity is Count + 2,
    (   Use == run
    ->  format(atom(Free), '~w//~d', [Name, Count])
    ;   taken(Style, Grammar, Name, Arity)
    ->  free_name(Style, Grammar, Name, Arity, Free)
    ;   Free = Name
    ),
    Call =.. [Free|Arguments].

free_name(Style, Grammar, Name, Arity, Free) :-
    atom_concat(Name, '_', Longer),
    (   (   taken(Style, Grammar, Longer, Arity)
        ;   grammar_rule(Grammar, _, Head, _),
            functor(Head, Longer, _)
        )
    ->  free_name(Style, Grammar, Longer, Arity, Free)
    ;   Free = Longer
    ).

taken(Style, Grammar, Name, Arity) :-
    (   current_predicate(system:Name/Arity)
    ;   memberchk(Name, ['.', '|', ',', ;, :, ->, *->, \+, !, {}, '$', call])
    ;   Style = style(positions, _, _),
        Name/Arity == word/3
    ;   \+ Style = style(dcg, false, _),
        helper_defines(Grammar, Name, Arity)
    ;   helper_defines(Grammar, Name, Arity),
        \+ has_rules(Grammar, Name, Arity)
    ),
    !.

helper_defines(Grammar, Name, Arity) :-
    helper_clauses(Grammar, Clauses),
    member(Clause, Clauses),
    clause_indicator(Clause, Name/Arity),
    !.

clause_indicator(Clause, Name/Arity) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity).

has_rules(Grammar, Name, Arity) :-
    Own is Arity - 2,
    Own >= 0,
    functor(Category, Name, Own),
    \+ \+ grammar_rule(Grammar, _, Category, _).

by_helper(Grammar, Category) :-
    functor(Category, Name, Own),
    Arity is Own + 2,
    helper_defines(Grammar, Name, Arity),
    \+ has_rules(Grammar, Name, Arity).

%!  program_predicates(+Style, +Grammar, -Defined:list, -Undefined:list) is det.
%
%   These are the indicators of the categories with rules, and without.

program_predicates(Style, Grammar, Defined, Undefined) :-
    findall(Head, grammar_rule(Grammar, _, Head, _), Heads),
    findall(Category,
            ( grammar_rule(Grammar, _, _, Body),
              member(cat(Category), Body),
              \+ by_helper(Grammar, Category)
            ),
            Used),
    maplist(indicators(Style, Grammar), [Heads, Used], [Defined, Called]),
    subtract(Called, Defined, Undefined).

indicators(Style, Grammar, Categories, Indicators) :-
    findall(Name/Own, ( member(Category, Categories), functor(Category, Name, Own) ), All),
    sort(All, Distinct),
    findall(Free/Arity,
            ( member(Name/Own, Distinct),
              functor(General, Name, Own),
              nonterminal(Style, Grammar, General, _, Call),
              functor(Call, Free, Count),
              Arity is Count + 2
            ),
            Indicators).

%!  support_clauses(+Style, +Grammar, -Clauses:list) is det.
%
%   Clauses are the grammar's helpers. Since call//N and phrase/2,3 name
%   categories as the grammar wrote them, they need its own rules too.

support_clauses(Style, Grammar, Clauses) :-
    helper_clauses(Grammar, Given),
    exclude(is_rule(Grammar), Given, Helpers),
    (   Style \= style(dcg, false, print),
        (   Given \== Helpers
        ;   grammar_rule(Grammar, _, _, Items),
            memberchk(control(call, _), Items)
        )
    ->  findall(Rule,
                ( grammar_rule(Grammar, _, Head, Body), dcg_rule(Head, Body, Rule) ),
                Rules),
        append(Helpers, Rules, Clauses)
    ;   Clauses = Helpers
    ).

is_rule(Grammar, Clause) :-
    clause_indicator(Clause, Name/Arity),
    has_rules(Grammar, Name, Arity).
