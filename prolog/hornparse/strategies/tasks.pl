:- module(hornparse_tasks,
          [ parse_task/5,               % +Grammar, +Sentence, +Options, -Words, -Start
            chosen_task/5,              % +Grammar, +Sentence, +Options, -Task, -Outcome
            start_category/3            % +Grammar, +Given, -Start
          ]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../grammar/grammar', [grammar_property/2, grammar_rule/4, grammar_start/2]).
:- use_module('../grammar/sentence', [sentence_readings/3]).
:- autoload('../grammar/goals', [declaration/2]).
:- autoload('../grammar/dcg/dcg_sentence', [dcg_readings/4]).
:- autoload('../formats/grammars/category_text', [given_category/4]).
:- autoload('../formats/grammars/character_grammar', [character_grammar/2]).
:- use_module(choosing, [chosen_graph/6]).

/** <module> From a sentence as given to what a parser is run on

    task(Grammar, Words, Start)

A text can often be split into words in several ways, and some DCGs can be read
over characters too. The first reading that parses is taken, whichever algorithm
is to be run on it afterwards.
*/

%!  parse_task(+Grammar, +Sentence, +Options, -Words, -Start) is det.
%
%   Words and Start are what an algorithm is to be run on, with Grammar itself.

parse_task(Grammar, Sentence, Options, Words, Start) :-
    task_start(Grammar, Options, Start),
    reading(Grammar, Sentence, Start, Words, _).

%!  chosen_task(+Grammar, +Sentence, +Options, -Task, -Outcome) is det.
%
%   The grammar of Task may be the twin of Grammar over characters. If the choice
%   took a parse, Outcome is parsed(Name, Graph, Why), as of chosen_graph/6, or
%   raised(Error). Otherwise it is `untried`.

chosen_task(Grammar, Sentence, Options, Task, Outcome) :-
    task_start(Grammar, Options, Start),
    reading(Grammar, Sentence, Start, Words, Outcome0),
    (   grammar_property(Grammar, prolog(_)),
        character_grammar(Grammar, Twin)
    ->  tried(Grammar, Words, Start, Outcome0, ByWords),
        once(declaration(Grammar, characters(Use, _))),
        (   once(( Use == rather ; \+ has_trees(ByWords) ; Words = [_] )),
            reading(Twin, Sentence, Start, Characters, Untried),
            tried(Twin, Characters, Start, Untried, ByCharacters),
            ( Use == rather, has_trees(ByCharacters) ; better(ByCharacters, ByWords) )
        ->  Task-Outcome = task(Twin, Characters, Start)-ByCharacters
        ;   Task-Outcome = task(Grammar, Words, Start)-ByWords
        )
    ;   Task-Outcome = task(Grammar, Words, Start)-Outcome0
    ).

better(parsed(_, graph(Count, _), _), Other) :-
    (   Other = parsed(_, graph(Fewer, _), _)
    ->  Count > Fewer
    ;   Other = raised(error(hornparse(grammar, goal_error(_, _)), _))
    ).

task_start(Grammar, Options, Start) :-
    (   \+ is_list(Options)
    ->  raise(usage, bad_value(options, Options, 'a list'))
    ;   memberchk(start(Given), Options)
    ->  start_category(Grammar, Given, Start)
    ;   grammar_start(Grammar, Start)
    ).

reading(Grammar, Sentence, Start, Words, Outcome) :-
    (   grammar_property(Grammar, prolog(_))
    ->  dcg_readings(Grammar, Sentence, Readings, Usual)
    ;   sentence_readings(Grammar, Sentence, Readings),
        Readings = [Usual|_]
    ),
    (   Readings = [_]
    ->  Words-Outcome = Usual-untried
    ;   first_parsed(Readings, Grammar, Start, Usual-untried, Words-Outcome)
    ).

first_parsed([], _, _, Last, Last).
first_parsed([Words|Readings], Grammar, Start, Usual-Known0, Chosen) :-
    tried(Grammar, Words, Start, untried, Outcome),
    (   has_trees(Outcome)
    ->  Chosen = Words-Outcome
    ;   ( Words == Usual -> Known = Outcome ; Known = Known0 ),
        first_parsed(Readings, Grammar, Start, Usual-Known, Chosen)
    ).

tried(Grammar, Words, Start, Outcome0, Outcome) :-
    (   Outcome0 == untried
    ->  catch(( chosen_graph(Grammar, Words, Start, Name, Graph, Why),
                Outcome = parsed(Name, Graph, Why)
              ),
              error(hornparse(Class, Problem), Place),
              Outcome = raised(error(hornparse(Class, Problem), Place)))
    ;   Outcome = Outcome0
    ).

has_trees(parsed(_, graph(Count, _), _)) :-
    Count \== 0.

%!  start_category(+Grammar, +Given, -Start) is det.
%
%   Given names a category of Grammar: see given_category/4.

start_category(Grammar, Given, Start) :-
    ( grammar_property(Grammar, features(Table)) -> true ; Table = none ),
    given_category(Given, rule_head(Grammar), Table, Start).

rule_head(Grammar, Head) :-
    grammar_rule(Grammar, _, Head, _).
