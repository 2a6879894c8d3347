:- module(hornparse_prolog_grammar,
          [ prolog_statements/4         % +Lines, +Name, +Options, -Statements
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../../support/errors', [raise/3, warn/2]).
:- use_module('../files/prolog_program', [program_terms/5]).
:- use_module(dcg_grammar, [dcg_statements//3, has_control/1]).
:- use_module(grammar_facts, [fact_orders/2, fact_statements//3, grammar_fact/1, rule_fact/4]).
:- autoload(dcg_clauses, [borrowed_categories/4, own_clause//2, plain_clause/4]).
:- autoload(hand_written, [hand_written_rules/4]).
:- autoload(token_flow, [character_use/4, token_evidence/2, word_declarations/2]).

/** <module> The grammar in a Prolog file

A file may have `-->` rules (dcg_grammar.pl), categories written by hand
(hand_written.pl) and facts such as rule/2 (grammar_facts.pl), in any mixture.
All else in it is the program that the rules' goals call.

    ?- prolog_statements(["s --> [W], {bug(W)}.", "bug(moth)."], demo, [], Statements).
    Statements = [default_start(s), prolog([...]),
                  rule(s, [word(W), goal(bug(W))], none, file(demo, 1, 1)),
                  clause(bug(moth), file(demo, 2, 1))].
*/

%!  prolog_statements(+Lines, +Name, +Options, -Statements:list) is det.
%
%   Statements are as read_statements/2 describes them, and Options are those of
%   program_terms/5. A file with DCG rules also gives
%
%     - prolog(Declarations): see grammar/goals.pl
%     - characters(Use, Statements), if it can be read over characters as well;
%       Use is from character_use/4

prolog_statements(Lines, Name, Options, Statements) :-
    program_terms(Lines, Name, Options, Written, Declared),
    forall(member(Term-Place, Written), check_clause(Term, Place)),
    (   member(Term-_, Written),
        ( Term = (_ :- _) ; Term = (_ => _) ; \+ grammar_fact(Term), Term \= (_ --> _) )
    ->  foldl(own_clause(Declared), Written, Owned, []),
        hand_written_rules(Owned, Terms, Top, Early)
    ;   foldl(own_clause(Declared), Written, Terms, []),
        Top-Early = none-[]
    ),
    findall(default_start(Start), once(default_start(Terms, Name, Top, Start)), Starts),
    (   member(Term1-_, Terms),
        rule_term(Term1, _)
    ->  append(Declared, Early, Declarations),
        dcg_file(Terms, Declarations, Starts, Statements)
    ;   fact_orders(Terms, Orders),
        foldl(statements(none, Orders, []), Terms, Found, []),
        without_epsilon(Found, Plain),
        append(Starts, Plain, Statements)
    ).

check_clause(Term, Place) :-
    (   \+ callable(Term)
    ->  raise(grammar, not_a_clause(Term), Place)
    ;   ( Term = (_ -> _) ; Term = ((_ -> _) ; _) )
    ->  raise(grammar, short_dcg_arrow, Place)
    ;   Term = drule(_, _, _, _)
    ->  raise(grammar, dependency_rules_for_grammar, Place)
    ;   true
    ).

rule_term(Term, Rule) :-
    (   Term = (:- category(Rule, _))
    ->  true
    ;   Term = (_ --> _),
        Rule = Term
    ).

%   The first phrase rule gives the start symbol, even if the lexicon or another
%   file stands above it.

default_start(_, _, Top, Top) :-
    Top \== none.
default_start(Terms, Name, _, Start) :-
    member(File, [Name, _]),
    member(Term-Place, Terms),
    arg(1, Place, File),
    (   Term = (Left --> _)
    ->  ( nonvar(Left), Left = (Head, _) -> true ; Head = Left )
    ;   rule_fact(Term, Head, Expansion, _),
        is_list(Expansion)
    ),
    callable(Head),
    Head \= [_|_],
    functor(Head, Functor, Arity),
    functor(Start, Functor, Arity).

dcg_file(Terms, Declared, Starts, Statements) :-
    (   member(Hook-At, Terms),
        ( Hook = (Head :- _) -> true ; Head = Hook ),
        functor(Head, Name, 2),
        memberchk(Name, [term_expansion, goal_expansion])
    ->  warn(expansion_ignored, At)
    ;   true
    ),
    findall(Clause-Place,
            ( member(Term-Place, Terms),
              ( rule_term(Term, Rule) -> true ; Rule = Term ),
              plain_clause(Declared, text, Rule, Clause)
            ),
            Clauses),
    token_evidence(Clauses, Found),
    borrowed_categories(Found, Clauses, Declared, Borrowed),
    findall(borrowed(Indicator), member(Indicator, Borrowed), Evidence, Found),
    character_use(Evidence, Declared, Use, Unit),
    File = file(Terms, Declared, Evidence, Borrowed),
    (   Use == only
    ->  unit_statements(Unit, File, Own)
    ;   Use \== never
    ->  unit_statements(words, File, Words),
        unit_statements(Unit, File, Characters),
        append(Starts, Characters, Twin),
        Own = [characters(Use, Twin)|Words]
    ;   unit_statements(words, File, Own)
    ),
    append(Starts, Own, Statements).

unit_statements(Unit, file(Written, Declared, Evidence, Borrowed),
                [prolog(Declarations)|Statements]) :-
    (   Unit == words
    ->  word_declarations(Evidence, Tokens)
    ;   Tokens = [tokens(Unit)]
    ),
    (   (   member(tokens(Kind), Tokens),
            Kind \== chars
        ;   member(token(_, Token), Tokens),
            \+ atom(Token)
        )
    ->  Converts = true
    ;   Converts = false
    ),
    ( order_matters(Written) -> Choices = keep ; Choices = split ),
    maplist(with_strings(Declared), Written, Terms),
    called_facts(Terms, Called),
    fact_orders(Terms, Orders),
    foldl(statements(reading(Unit, Converts, Choices, Borrowed), Orders, Called), Terms,
          Found, []),
    without_epsilon(Found, Statements),
    findall(nonterminal(Clause),
            ( member(Term-_, Terms),
              (   Term = (:- category(_, Clause))
              ->  Clause \== true
              ;   Term = (_ --> _),
                  plain_clause([], Unit, Term, Rule),
                  catch(dcg_translate_rule(Rule, Clause), error(_, _), fail)
              )
            ),
            Nonterminals),
    append([Declared, Tokens, Nonterminals], Declarations).

with_strings(Declared, Term0-Place, Term-Place) :-
    (   Term0 = (:- category(Rule0, Clause0))
    ->  maplist(plain_clause(Declared, text), [Rule0, Clause0], [Rule, Clause]),
        Term = (:- category(Rule, Clause))
    ;   plain_clause(Declared, text, Term0, Term)
    ).

order_matters(Terms) :-
    member(Term-_, Terms),
    rule_term(Term, (_ --> Body)),
    (   has_control(Body)
    ;   sub_term(Goal, Body),
        compound(Goal),
        compound_name_arity(Goal, Name, _),
        memberchk(Name, [assert, asserta, assertz, retract, nb_setval, flag, gensym])
    ),
    !.

%   In `n --> [W], {lex(W, n)}`, lex/2 is the goal's own predicate.

called_facts(Terms, Called) :-
    findall(Name/Arity,
            ( member(Term-_, Terms),
              (   rule_term(Term, (_ --> Body))
              ->  sub_term(Braces, Body),
                  nonvar(Braces),
                  Braces = {Goals}
              ;   Term = (_ :- _),
                  Goals = Term
              ),
              sub_term(Goal, Goals),
              grammar_fact(Goal),
              functor(Goal, Name, Arity)
            ),
            Found),
    sort(Found, Called).

%   Among DCG rules, a fact that makes no sense as a rule is just a fact.

statements(Reading, Orders, Called, Term-Place, Statements, Rest) :-
    (   rule_term(Term, Rule)
    ->  dcg_statements(Reading, Rule, Place, Statements, Rest)
    ;   grammar_fact(Term),
        functor(Term, Name, Arity),
        \+ memberchk(Name/Arity, Called),
        (   Reading == none
        ->  fact_statements(Orders, Term, Place, Statements, Rest)
        ;   catch(fact_statements(Orders, Term, Place, Statements, Rest),
                  error(hornparse(grammar, _), _),
                  fail)
        )
    ->  true
    ;   Statements = [clause(Term, Place)|Rest]
    ).

without_epsilon(Statements0, Statements) :-
    (   memberchk(rule('ε', _, _, _), Statements0)
    ->  Statements = Statements0
    ;   maplist(statement_without_epsilon, Statements0, Statements)
    ).

statement_without_epsilon(Statement0, Statement) :-
    (   Statement0 = rule(Head, Body0, Probability, Place)
    ->  exclude(==(cat('ε')), Body0, Body),
        Statement = rule(Head, Body, Probability, Place)
    ;   Statement = Statement0
    ).
