:- module(hornparse_native_program,
          [ rule_clause/4,              % +Style, +Grammar, ?Id, -Clause
            program_predicates/4,       % +Style, +Grammar, -Defined, -Undefined
            support_clauses/3,          % +Style, +Grammar, -Clauses
            nonterminal/5               % +Style, +Grammar, +Category, ?Tree, -Call
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, same_length/2, select/3, subtract/3]).
:- autoload(library(occurs), [contains_var/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../grammar/goals', [declaration/2, goal_box/2, helper_clauses/2]).
:- autoload('../../grammar/dcg/calls', [called_goal/4, rule_category/2, rule_goal/2]).
:- autoload('../../grammar/dcg/source_rules', [source_body/3]).
:- use_module('../../grammar/grammar', [grammar_rule/4, rule_place/3]).

/** <module> A grammar compiled to a Prolog program

A style is `style(Form, Trees, Use)`.

  - Form is `dcg`, or `positions` for `s(P1, P3) :- np(P1, P2), vp(P2, P3)`
    over facts `word(Word, From, To)`.
  - Trees is `true` if each category gets a tree argument.
  - Use is `print` or `run`. The program that runs differs from the printed one
    only in that it reports its steps, builds derivations for trees, and has
    names that cannot clash with any library. It has no goal of the user's in it,
    only calls of run_goal/3, which has the helpers.
*/

%!  rule_clause(+Style, +Grammar, ?Id:integer, -Clause) is nondet.
%
%   Clause is rule Id, as a clause or a DCG rule.

rule_clause(Style, Grammar, Id, Clause) :-
    grammar_rule(Grammar, Id, Head, Stored),
    ( Style = style(_, _, print) -> source_body(Grammar, Stored, Items0) ; Items0 = Stored ),
    (   select(control(Name, Pushed), Items0, Items),
        Name == pushback
    ->  Left = (Call, Pushed)
    ;   Items-Left = Items0-Call
    ),
    Context = context(Style, Grammar, Id),
    nonterminal(Style, Grammar, Head, Tree, Call),
    parts(Items, Context, Children, Parts0),
    (   Style = style(dcg, _, run),
        Left == Call,
        \+ \+ declaration(Grammar, ends_early(_, _))
    ->  rule_place(Grammar, Id, Place),
        ( declaration(Grammar, ends_early(Place, Words)) -> true ; Words = dcg ),
        with_end(Words, Grammar, Items, Parts0, End, Parts1)
    ;   Parts1 = Parts0
    ),
    framed(Style, Id, Head, Children, Tree, Parts1, Parts),
    (   Parts1 \== Parts0
    ->  comma_list(Right, Parts),
        handing_down(Words, End, (Left --> Right), Clause)
    ;   arg(1, Style, dcg)
    ->  ( Parts == [] -> Right = [] ; comma_list(Right, Parts) ),
        Clause = (Left --> Right)
    ;   over_positions(Call, Parts, Clause)
    ).

%   Prolog gives a rule's last symbol the list that must be left over, and a cut in
%   a hand-written clause may depend on that. Reporting the exit would come between,
%   so ends//1 marks the place where the list is End. A clause that runs as it was
%   written (opaque_rule/3) is told at its start what is known of End.

with_end(Words, Grammar, Items, Parts0, End, Parts) :-
    Mark = hornparse_native:ends(End),
    (   Words == dcg
    ->  append(Parts0, [Mark], Parts)
    ;   last(Items, control(call, call({To}/[_, _]>>true)))
    ->  append([{hornparse_native:known_tokens(Grammar, End, To)}|Parts0], [Mark], Parts)
    ;   append(_, Trailing, Items),
        forall(member(Item, Trailing), ( Item = goal(_) ; Item = control(cut, _) ))
    ->  same_length(Trailing, After),
        once(append(Before, After, Parts0)),
        append(Before, [Mark|After], Parts)
    ).

%   Make the mark, and the words if they stood in the lists, hold from the call on.

handing_down(Words, End, Rule, (Head :- Body)) :-
    dcg_translate_rule(Rule, (Head :- Body)),
    functor(Head, _, Arity),
    arg(Arity, Head, End),
    once(comma_list(Body, Goals)),
    maplist(beforehand(Words), Goals).

beforehand(Words, Goal) :-
    (   Goal = hornparse_native:ends(End, Here, _)
    ->  Here = End
    ;   Words == in_lists,
        subsumes_term(_ = [_|_], Goal)
    ->  call(Goal)
    ;   true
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
part(cat(Category), context(Style, Grammar, _), [Tree|Children], Children, Part) :-
    nonterminal(Style, Grammar, Category, Tree, Part).
part(goal(Goal), Context, Children, Children, {Call}) :-
    goal_call(Context, Goal, Call).
part(control(_, Body), Context, Children0, Children, Part) :-
    controlled(Body, Context, Children0, Children, Part).

%   A cut in braces is the rule's own, so the connectives around it stay.

goal_call(Context, Goal, Call) :-
    Context = context(style(_, _, Use), Grammar, Id),
    (   ( Use == print ; Goal == ! )
    ->  Call = Goal
    ;   compound(Goal),
        compound_name_arguments(Goal, Connective, [A, B]),
        memberchk(Connective, [',', ;, ->, *->]),
        contains_var(!, Goal)
    ->  maplist(connected_call(Context, Connective), [A, B], Calls),
        compound_name_arguments(Call, Connective, Calls)
    ;   Call = hornparse_goals:run_goal(Grammar, Id, Goal)
    ).

connected_call(Context, Connective, Goal, Call) :-
    (   Connective == (;),
        ( subsumes_term((_ -> _), Goal) ; subsumes_term((_ *-> _), Goal) )
    ->  Goal =.. [Arrow|Parts],
        maplist(goal_call(Context), Parts, Calls),
        Call =.. [Arrow|Calls]
    ;   goal_call(Context, Goal, Call)
    ).

%   Which children a choice has is known only when it runs.

controlled(Body, Context, Children0, Children, Part) :-
    (   ( var(Body) ; functor(Body, call, _) ; Body = _:_ )
    ->  opaque(Context, Body, Children0, Children, Part)
    ;   ( Body == ! ; Body == {} )
    ->  Children0-Part = Children-Body
    ;   Body = {Goal}
    ->  part(goal(Goal), Context, Children0, Children, Part)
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
    ;   is_list(Body)
    ->  Part = Body,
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

opaque(context(style(_, _, print), _, _), Body, Children, Children, Body).
opaque(context(style(_, _, run), Grammar, Id), Body, Children0, Children,
       hornparse_native:opaque(Grammar, Id, Body, Children0, Children)).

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

%!  program_predicates(+Style, +Grammar, -Defined:list, -Undefined:list) is det.
%
%   These are the indicators of the categories with rules, and without.

program_predicates(Style, Grammar, Defined, Undefined) :-
    findall(Head, grammar_rule(Grammar, _, Head, _), Heads),
    findall(Category,
            ( grammar_rule(Grammar, Id, Head, Body),
              rule_category(rule(Id, Head, Body), Category)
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
%   Clauses are what a printed program needs besides its rules: the helpers and,
%   if a goal may call a category, the categories as the grammar wrote them.

support_clauses(Style, Grammar, Clauses) :-
    helper_clauses(Grammar, Helpers),
    (   calls_category(Grammar)
    ->  findall(Clause,
                ( declaration(Grammar, nonterminal(Clause)),
                  clause_indicator(Clause, Name/Arity),
                  \+ ( Style = style(dcg, false, _), has_rules(Grammar, Name, Arity) )
                ),
                Rules),
        append(Helpers, Rules, Clauses)
    ;   Clauses = Helpers
    ).

calls_category(Grammar) :-
    declaration(Grammar, nonterminal(_)),
    !,
    goal_box(Grammar, Box),
    trie_new(Seen),
    grammar_rule(Grammar, Id, Head, Body),
    rule_goal(rule(Id, Head, Body), Own),
    called_goal(Box, Seen, Own, Goal-Status),
    (   Status == unknown
    ;   Status == own,
        functor(Goal, Name, Arity),
        \+ helper_defines(Grammar, Name, Arity)
    ),
    !.
