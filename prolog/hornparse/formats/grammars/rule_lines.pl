:- module(hornparse_rule_lines,
          [ line_statements/4           % +Lines, +Name, +Options, -Statements
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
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
    (   memberchk(notation(nltk), Options)
    ->  nltk_statements(Lines, Name, Read),
        Statements = [notation(nltk, [words(quoted)])|Read]
    ;   memberchk(notation(_), Options)
    ->  course_statements(Lines, Name, Options, Statements)
    ;   catch(nltk_statements(Lines, Name, Read), error(hornparse(grammar, Fault), At), true),
        (   nonvar(Fault)
        ->  refuse_foreign(Lines, Name),
            (   course_statements(Lines, Name, [nltk(failed)|Options], Course)
            ->  Statements = Course
            ;   throw(error(hornparse(grammar, Fault), At))
            )
        ;   \+ plainly_nltk(Read),
            refuse_foreign(Lines, Name),
            catch(course_statements(Lines, Name, Options, Course),
                  error(hornparse(grammar, Problem), Place),
                  ( has_word(Read) -> fail ; throw(error(hornparse(grammar, Problem), Place)) ))
        ->  Statements = Course
        ;   Statements = [notation(nltk, [words(quoted)])|Read]
        )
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
