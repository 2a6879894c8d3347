:- module(hornparse_explanation,
          [ forest_explanation/2,       % +Forest, -Findings
            forest_explanation/3,       % +Forest, -Findings, +Options
            finding_text/2              % +Finding, -Text
          ]).
:- use_module(library(lists), [append/2, member/2, nth1/3]).
:- use_module('../../support/errors', [message_text/2, raise/2]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../grammar/grammar',
              [grammar_property/2, grammar_rule/4, grammar_word/2]).
:- use_module('../../engine/forest', [forest_count/2, forest_property/2]).
:- autoload('../../text/spelling', [near_spellings/3]).
:- autoload(diagnosis, [takes_word/2, unification_findings/4]).
:- use_module('../../grammar/sentence', [known_word/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- autoload('../../grammar/dcg/starts', [other_starts/3, start_text/3]).
:- autoload('../../grammar/sandbox/allowance', [with_allowance/2]).
:- autoload('../../strategies/choosing', [chosen_graph/6]).
:- autoload(fragments, [fragment_finding/6]).

/** <module> Why a sentence has no parse */

%!  forest_explanation(+Forest, -Findings:list) is det.
%!  forest_explanation(+Forest, -Findings:list, +Options) is det.
%
%   Findings is [] if Forest has a tree. Positions count from 1, and an item
%   is cat(Category) or word(Word).
%
%     - unknown_word(Position, Word, NearSpellings)
%     - unquoted(Word): the grammar has it as a category without rules
%     - other_category(Start, Categories, Unreachable): the words are each of
%       Categories, and Start leads to none of the Unreachable among them
%     - stopped(Position, Found, Expected, Examples): Found is word(Word) or
%       `end`; Expected lists the items that could have come there, after `end`
%       if that could; Examples are pairs Category-Words
%     - cover(Pieces): the fewest `piece(Item, Words)` that make up the words
%     - repair(Edits, Words): the fewest of insert(Position, Word),
%       delete(Position, Word) and replace(Position, Old, New) that give a
%       sentence, and its Words
%     - ruled_out(Count): forest_narrowed/3 has left none of Count trees
%     - no_sentences(Start): nothing at all is a Start
%     - gave_up(Effort): the search for a repair was cut short
%
%   Of these a unification grammar has the first four. If
%   the names of its categories fit the words, it has instead
%
%     - clash(Path, Left, Right, Where): a feature has two values
%     - failed_goal(Goal, Where, Words)
%     - no_unification: no tree with few clashes was found
%     - no_solution: only Prolog's own search can run the grammar, and it fails
%
%   A DCG has other_start(Start, Other), two texts for the option `start`, if the
%   words are a sentence of another category.
%
%   The option effort(Inferences) bounds the work on a cover and a repair; the
%   default is 4,000,000.

forest_explanation(Forest, Findings) :-
    forest_explanation(Forest, Findings, []).

forest_explanation(Forest, Findings, Options) :-
    known_options(Options, [effort]),
    (   memberchk(effort(Effort), Options)
    ->  (   integer(Effort), Effort > 0
        ->  true
        ;   raise(usage, bad_value(effort, Effort, 'a whole number above 0'))
        )
    ;   Effort = 4_000_000
    ),
    (   forest_count(Forest, 0),
        forest_property(Forest, narrowed_from(Count)),
        Count \== 0
    ->  Findings = [ruled_out(Count)]
    ;   forest_count(Forest, 0)
    ->  forest_property(Forest, grammar(Grammar)),
        forest_property(Forest, words(Words)),
        forest_property(Forest, start(Start)),
        bounded_findings(Grammar, findings(Grammar, Words, Start, Effort), Findings)
    ;   Findings = []
    ).

%   Explaining runs a DCG's goals on what the parse never gave them, and there
%   they may raise errors or never end.

bounded_findings(Grammar, Find, Findings) :-
    (   grammar_property(Grammar, program(_))
    ->  catch(with_allowance(20_000_000, call(Find, Found)),
              error(hornparse(_, _), _),
              Found = [no_unification]),
        Findings = Found
    ;   call(Find, Findings)
    ).

findings(Grammar, Words, Start, Effort, Findings) :-
    unknown_words(Grammar, Words, Unknown),
    findall(Finding, finding(Grammar, Words, Start, Unknown, Effort, Finding), Others),
    findall(Hint, unquoted(Grammar, Unknown, Hint), Hints),
    append([Unknown, Hints, Others], Findings).

unquoted(Grammar, Unknown, unquoted(Word)) :-
    once(( member(unknown_word(_, Word, _), Unknown),
           \+ grammar_rule(Grammar, _, Word, _),
           grammar_rule(Grammar, _, _, Body),
           memberchk(cat(Word), Body)
         )).

finding(Grammar, Words, Start, Unknown, Effort, Finding) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  fragment_finding(Grammar, Words, Start, Unknown, Effort, Finding)
    ;   Unknown == [],
        other_start(Grammar, Words, Start, Other)
    ->  Finding = Other
    ;   unification_findings(Grammar, Words, Start, Findings),
        member(Finding, Findings)
    ).

%   Names alone do not tell s//0 from s//1, nor see through a control item.

other_start(Grammar, Words, Start, other_start(Own, Text)) :-
    grammar_property(Grammar, prolog(_)),
    other_starts(Grammar, Start, Others),
    limit(8, member(Other, Others)),
    catch(with_allowance(1_000_000, chosen_graph(Grammar, Words, Other, _, graph(Count, _), _)),
          error(hornparse(_, _), _),
          fail),
    Count \== 0,
    start_text(Grammar, Start, Own),
    start_text(Grammar, Other, Text).

unknown_words(Grammar, Words, Findings) :-
    findall(Position-Word,
            ( nth1(Position, Words, Word),
              \+ grammar_word(Grammar, Word),
              \+ ( grammar_property(Grammar, kind(unification)),
                   takes_word(Grammar, Word)
                 )
            ),
            Unknown),
    (   Unknown == []
    ->  Findings = []
    ;   findall(Known, known_word(Grammar, Known), Lexicon),
        findall(unknown_word(Position, Word, Near),
                ( nth1(Number, Unknown, Position-Word),
                  % Past that many it is another language, not a slip.
                  ( Number =< 20 -> near_spellings(Word, Lexicon, Near) ; Near = [] )
                ),
                Findings)
    ).

%!  finding_text(+Finding, -Text:string) is det.
%
%   Text says a Finding of forest_explanation/2 or check_grammar/2 in words.

finding_text(Finding, Text) :-
    message_text(hornparse(finding(Finding), nowhere), Text).
