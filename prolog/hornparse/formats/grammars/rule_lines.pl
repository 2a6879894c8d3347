:- module(hornparse_rule_lines,
          [ line_statements/4           % +Lines, +Name, +Options, -Statements
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- autoload(library(apply), [exclude/3, include/3]).
:- autoload('../../grammar/reach', [in_set/2, list_set/2, productive_set/3]).
:- use_module('nltk/nltk_grammar', [nltk_statements/3]).
:- autoload('notations/course_grammar', [course_statements/4]).
:- autoload('notations/foreign_notations', [refuse_foreign/2]).

/** <module> Which reader gets a grammar that is not Prolog

NLTK's notation is tried first. It is the commonest, and its files must mean here
what they mean to NLTK. But that notation takes nearly anything for the name of
a category: `NP -> otters ; 0.75` is a rule with three of them. So its reading
stands at once only if the categories without rules look like categories.
Otherwise the reader of course notations weighs the file, and may still hand it
back.
*/

%!  line_statements(+Lines:list(string), +Name, +Options, -Statements:list) is det.
%
%   Statements are as read_statements/3 describes them, but features are not yet
%   compiled. Options are those of course_statements/4.

line_statements(Lines, Name, Options, Statements) :-
    (   memberchk(notation(Notation), Options),
        Notation \== nltk
    ->  course_statements(Lines, Name, Options, Statements)
    ;   attempt(nltk_statements(Lines, Name, Read), Outcome),
        (   \+ memberchk(notation(nltk), Options),
            other_reading(Outcome, Read, Lines, Name, Options, Other)
        ->  Statements = Other
        ;   Outcome = raised(Error)
        ->  throw(Error)
        ;   Statements = [notation(nltk, [words(quoted)])|Read]
        )
    ).

attempt(Goal, Outcome) :-
    Error = error(hornparse(grammar, _), _),
    catch(( Goal, Outcome = done ), Error, Outcome = raised(Error)).

%   Rules without any words are NLTK's too: their lexicon is yet to come. And a
%   file that NLTK can parse with is never refused for a fault in another reading.

other_reading(raised(_), _, Lines, Name, Options, Statements) :-
    refuse_foreign(Lines, Name),
    course_statements(Lines, Name, [nltk(failed)|Options], Statements).
other_reading(done, Read, Lines, Name, Options, Statements) :-
    \+ plainly_nltk(Read),
    refuse_foreign(Lines, Name),
    attempt(course_statements(Lines, Name, Options, Course), Outcome),
    (   Outcome = raised(Error)
    ->  \+ has_word(Read),
        throw(Error)
    ;   Course = [notation(Notation, Findings)|Others],
        \+ ( Notation == 'bare-words', memberchk(no_lexicon(_), Findings) ),
        (   working_rules(Read, Working)
        ->  keeps_rules(Others, Working),
            exclude(subsumes_term(start(_)), Findings, KeptFindings),
            exclude(subsumes_term(default_start(_)), Others, Kept),
            Statements = [notation(Notation, KeptFindings)|Kept]
        ;   Statements = Course
        )
    ).

%   NLTK's reading has sentences, made by the Working rules. Another reading may
%   then give life to the other rules, but must keep these and the start symbol.

working_rules(Statements, Working) :-
    has_word(Statements),
    include(subsumes_term(rule(_, _, _, _)), Statements, Rules),
    productive_set(Rules, [], Productive),
    once(( memberchk(start(Start, _), Statements) ; Rules = [rule(Start, _, _, _)|_] )),
    in_set(Start, Productive),
    include(works(Productive), Rules, Working).

works(Productive, rule(_, Body, _, _)) :-
    forall(member(cat(Category), Body), in_set(Category, Productive)).

keeps_rules(Statements, Working) :-
    Working = [rule(_, _, Weight, _)|_],
    \+ ( Weight == none, member(rule(_, _, Other, _), Statements), Other \== none ),
    (   memberchk(inline(_), Statements)            % repetition has regrouped them
    ->  forall(member(rule(Head, _, _, _), Working), memberchk(rule(Head, _, _, _), Statements))
    ;   findall(Head-Body, member(rule(Head, Body, _, _), Statements), Pairs),
        list_set(Pairs, Kept),
        forall(member(rule(Head, Body, _, _), Working), in_set(Head-Body, Kept))
    ).

has_word(Statements) :-
    member(rule(_, Body, _, _), Statements),
    memberchk(word(_), Body),
    !.

plainly_nltk(Statements) :-
    has_word(Statements),
    \+ memberchk(rewriting(_, _, _), Statements),
    setup_call_cleanup(
        trie_new(Seen),
        ( note_heads(Statements, Seen), plain_rules(Statements, Seen) ),
        trie_destroy(Seen)).

note_heads([], _).
note_heads([Statement|Statements], Seen) :-
    (   Statement = rule(Head, _, _, _)
    ->  ( Head = features(Name, _) -> true ; Name = Head ),
        trie_update(Seen, Name, true)
    ;   true
    ),
    note_heads(Statements, Seen).

plain_rules([], _).
plain_rules([Statement|Statements], Seen) :-
    ( Statement = rule(_, Body, _, _) -> plain_items(Body, Seen) ; true ),
    plain_rules(Statements, Seen).

plain_items([], _).
plain_items([Item|Items], Seen) :-
    (   Item = cat(Name),
        atom(Name),
        \+ trie_lookup(Seen, Name, _)
    ->  atom_codes(Name, [First|Codes]),
        code_type(First, upper(_)),
        forall(member(Code, Codes), ( code_type(Code, csym) ; memberchk(Code, `-/$'`) )),
        trie_insert(Seen, Name, true)
    ;   true
    ),
    plain_items(Items, Seen).
