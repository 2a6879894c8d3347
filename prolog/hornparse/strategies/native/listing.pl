:- module(hornparse_native_listing,
          [ program_listing/4           % +Style, +Tabled, +Grammar, -Pieces
          ]).
:- use_module(library(assoc), [get_assoc/3, ord_list_to_assoc/2]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../machinery/rule_index', [symbol_key/2]).
:- use_module('../../grammar/dcg/source_rules', [source_directives/2]).
:- use_module(program, [program_predicates/4, rule_clause/4, support_clauses/3]).

/** <module> A compiled grammar as the text of a file */

%!  program_listing(+Style, +Tabled:boolean, +Grammar, -Pieces:list) is det.
%
%   Pieces are pairs Id-Text in the order of the file. Id is the number of a
%   rule, or 0 for anything else. The clauses of a category stand together.

program_listing(Style, Tabled, Grammar, [0-":- encoding(utf8).\n"|Pieces]) :-
    program_predicates(Style, Grammar, Defined, Undefined),
    support_clauses(Style, Grammar, Support),
    findall(Key-Id, ( grammar_rule(Grammar, Id, Head, _), symbol_key(cat(Head), Key) ), Keyed),
    sort(1, @<, Keyed, Firsts),
    ord_list_to_assoc(Firsts, Ranks),
    findall(Rank-Id, ( member(Key-Id, Keyed), get_assoc(Key, Ranks, Rank) ), Ranked0),
    keysort(Ranked0, Ranked),
    findall(Id-Text,
            (   Id = 0,
                (   directive(Style, Tabled, Defined, Undefined, Support, Directive)
                ;   computes_features(Grammar, Directive)
                ;   source_directives(Grammar, Directives),
                    member(Directive, Directives)
                ),
                format(string(Text), ':- ~q.~n', [Directive])
            ;   member(Rank-Rule, Ranked),
                (   Rank == Rule,
                    Id-Text = 0-"\n"
                ;   Id = Rule,
                    rule_clause(Style, Grammar, Rule, Clause),
                    clause_text(Clause, Text)
                )
            ;   Id = 0,
                (   Support \== [],
                    Text = "\n"
                ;   member(Clause, Support),
                    clause_text(Clause, Text)
                )
            ),
            Pieces).

directive(_, true, Defined, _, _, table(Indicator)) :-
    member(Indicator, Defined).
directive(_, _, _, Undefined, _, dynamic(Indicator)) :-
    member(Indicator, Undefined).
directive(style(positions, _, _), _, _, _, _, dynamic(word/3)).
directive(_, _, _, _, [_|_], style_check(-discontiguous)).

computes_features(Grammar, use_module(library(hornparse/grammar/values), [])) :-
    grammar_property(Grammar, features(_)),
    once(( grammar_rule(Grammar, _, _, Body), memberchk(goal(_), Body) )).

clause_text(Clause, Text) :-
    with_output_to(string(Text), portray_clause(Clause)).
