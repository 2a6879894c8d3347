:- module(hornparse_source_rules,
          [ source_body/3,              % +Grammar, +Items0, -Items
            source_token/3,             % +Grammar, +Word, -Token
            source_directives/2,        % +Grammar, -Directives
            source_clauses/2,           % +Grammar, -Clauses
            dcg_rule/3                  % +Head, +Body, -Rule
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, select/3]).
:- use_module('../grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../goals', [declaration/2, goal_box/2, helper_clauses/2]).
:- use_module('../tokens', [token/3, token_goal/3]).

/** <module> A grammar's rules as DCG text again, to be written or listed */

%!  source_body(+Grammar, +Items0:list, -Items:list) is det.
%
%   Items have the grammar's own tokens for its words, and so none of the goals
%   that convert between the two; see grammar/tokens.pl.

source_body(Grammar, Items0, Items) :-
    (   grammar_property(Grammar, prolog(_))
    ->  foldl(source_item(Grammar), Items0, Items, [])
    ;   Items = Items0
    ).

source_item(Grammar, Item) -->
    (   { Item = goal(Goal), nonvar(Goal), token_goal(Goal, Token, Token) }
    ->  []
    ;   { Item = word(Word) }
    ->  { source_token(Grammar, Word, Token) },
        [word(Token)]
    ;   { Item = control(Name, Text0) }
    ->  { source_text(Grammar, Text0, Text) },
        [control(Name, Text)]
    ;   [Item]
    ).

source_text(Grammar, Text0, Text) :-
    (   \+ compound(Text0)
    ->  Text = Text0
    ;   Text0 = (Words, {Goal}),
        nonvar(Goal),
        token_goal(Goal, Token, Token)
    ->  Text = Words
    ;   Text0 = {Goal},
        nonvar(Goal),
        token_goal(Goal, Token, Token)
    ->  Text = []
    ;   is_list(Text0)
    ->  maplist(source_token(Grammar), Text0, Text)
    ;   Text0 =.. [Name|Parts0],
        memberchk(Name, [',', ;, '|', ->, *->, \+])
    ->  maplist(source_text(Grammar), Parts0, Parts),
        Text =.. [Name|Parts]
    ;   Text = Text0
    ).

%!  source_token(+Grammar, ?Word, -Token) is det.
%
%   Token is Word as the grammar's file would have it.

source_token(Grammar, Word, Token) :-
    (   atom(Word),
        grammar_property(Grammar, prolog(_))
    ->  goal_box(Grammar, Box),
        token(Box, Word, Token)
    ;   Token = Word
    ).

%!  source_directives(+Grammar, -Directives:list) is det.
%
%   Directives are the goals that a file needs before the helpers of Grammar.

source_directives(Grammar, Directives) :-
    findall(Directive,
            ( member(Declaration-Directive,
                     [ library(Library)-use_module(library(Library)),
                       op(Priority, Type, Name)-op(Priority, Type, Name),
                       dynamic(Indicator)-dynamic(Indicator),
                       table(Indicator)-table(Indicator)
                     ]),
              declaration(Grammar, Declaration),
              \+ ( Declaration = table(Name/Arity), is_nonterminal(Grammar, Name, Arity) )
            ),
            Found),
    list_to_set(Found, Directives).

is_nonterminal(Grammar, Name, Arity) :-
    functor(Head, Name, Arity),
    ( declaration(Grammar, nonterminal(Head)) ; declaration(Grammar, nonterminal(Head :- _)) ).

%!  source_clauses(+Grammar, -Clauses:list) is det.
%
%   Clauses are what a file needs besides the rules of Grammar: the helpers, and
%   for a clause that runs as it was written, the categories in their own style.

source_clauses(Grammar, Clauses) :-
    helper_clauses(Grammar, Helpers),
    findall(Clause,
            ( once(( grammar_rule(Grammar, _, _, Body), memberchk(control(call, _), Body) )),
              declaration(Grammar, nonterminal(Clause)),
              ( Clause = (Head :- _) -> true ; Head = Clause ),
              functor(Head, Name, Arity),
              \+ ( Count is Arity - 2,
                   Count >= 0,
                   functor(Category, Name, Count),
                   grammar_rule(Grammar, _, Category, _)
                 )
            ),
            Originals),
    append(Helpers, Originals, Clauses).

%!  dcg_rule(+Head, +Body:list, -Rule) is det.
%
%   Rule is the rule Head -> Body as a term `Left --> Right`.

dcg_rule(Head, Body0, (Left --> Right)) :-
    (   select(Item, Body0, Body),
        subsumes_term(control(pushback, _), Item)
    ->  Item = control(_, Pushed),
        Left = (Head, Pushed)
    ;   Left-Body = Head-Body0
    ),
    dcg_body(Body, Right).

dcg_body([], []).
dcg_body([Item|Items], Body) :-
    dcg_item(Item, First),
    (   Items == []
    ->  Body = First
    ;   Body = (First, Rest),
        dcg_body(Items, Rest)
    ).

dcg_item(cat(Category), Category).
dcg_item(word(Word), [Word]).
dcg_item(goal(Goal), {Goal}).
dcg_item(control(_, Body), Body).
