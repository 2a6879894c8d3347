:- module(hornparse_dependency_diagnosis,
          [ task_findings/3,            % +Grammar, +Task, -Findings
            grammar_findings/2,         % +Grammar, -Findings
            grammar_sizes/2,            % +Grammar, -Sizes
            dependency_finding_text/2   % +Finding, -Text
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../support/errors', [message_text/2]).
:- use_module('../../text/spelling', [near_spellings/3]).
:- use_module(drules, [drules_property/2, lexicon_entry/4]).
:- use_module(licensing, [word_candidates/4]).
:- use_module(rule_parsing, [task_graph/2, task_partial/2]).
:- autoload(conditions, [condition_goal/2]).
:- autoload(constraints, [candidate_table/3, propagate/5]).

/** <module> Why a sentence has no graph, and what is odd in a grammar of D-rules

The reasons for a failure are tried from the most basic on: there are no words; a
word is unknown; no rule gives some word a head; no word may be the root; and
last, the links are possible one by one but the algorithm cannot make a tree of
them. messages/dependency_rules.pl words the findings.
*/

%!  task_findings(+Grammar, +Task, -Findings:list) is det.
%
%   Findings say why Task has no complete tree, or are [] if it has one. Only
%   those of the most basic kind are given.

task_findings(Grammar, Task, Findings) :-
    (   task_graph(Task, _)
    ->  Findings = []
    ;   member(Kind, [empty, unknown, orphan, rootless, algorithm]),
        findall(Finding, failure(Kind, Grammar, Task, Finding), Found),
        Found \== []
    ->  Findings = Found
    ).

failure(empty, _, task(_, _, _, _, []), no_words).
failure(unknown, Grammar, task(_, _, _, _, Words), unknown_word(Id, Form, Near)) :-
    member(w(Id, Form, []), Words),
    findall(Word, lexicon_entry(Grammar, Word, _, _), Listed),
    sort(Listed, Known),
    near_spellings(Form, Known, Near).
%   If the word would have a head but for its features, the nearest such head and
%   its rule are named.
failure(orphan, _, task(_, Rules, _, _, Words), Finding) :-
    member(Word, Words),
    word_candidates(Rules, Words, Word, []),
    (   maplist(without_features, Words, Plain),
        without_features(Word, Own),
        word_candidates(Rules, Plain, Own, Candidates),
        aggregate_all(min(Distance, At-Rule),
                      ( member(candidate(At, _, Rule-_), Candidates),
                        At > 0,
                        Word = w(Id, _, _),
                        Distance is abs(At - Id)
                      ),
                      min(_, Nearest-Missed))
    ->  Head = w(Nearest, _, _),
        memberchk(Head, Words),
        Finding = clash(Word, Head, Missed)
    ;   Finding = no_head(Word)
    ).
failure(rootless, _, task(_, Rules, _, _, Words), no_root) :-
    \+ ( member(Word, Words),
         word_candidates(Rules, [], Word, [_|_])
       ).
failure(algorithm, _, Task, Finding) :-
    Task = task(Algorithm, Rules, Constraints, Graph, Words),
    (   Algorithm == constraints
    ->  candidate_table(Rules, Words, Table),
        propagate(Constraints, Words, Table, Removals, Outcome),
        (   Outcome == contradiction,
            last(Removals, removal(constraint(Name, _, _, _), _, _, _))
        ->  Finding = contradiction(Name)
        ;   Finding = no_solution
        )
    ;   Algorithm \== 'nivre-exhaustive',
        task_graph(task('nivre-exhaustive', Rules, [], Graph, Words), _)
    ->  task_partial(Task, graph(Tokens, _)),
        findall(w(Id, Form, []),
                member(token(Id, Form, _, _, _, _, none, _, _, _), Tokens),
                Headless),
        Finding = greedy(Headless)
    ;   Finding = no_tree
    ).

without_features(w(Id, Form, Categories), w(Id, Form, General)) :-
    maplist(general, Categories, General).

general(Category, General) :-
    functor(Category, Name, Arity),
    functor(General, Name, Arity).

%!  grammar_findings(+Grammar, -Findings:list) is det.
%
%   Findings has a pair Problem-Place for each thing that is probably a slip:
%
%     - no_such_category(Category, Rule): no word has this category of the rule
%     - never_attached(Word, Category): no rule gives it a head
%     - repeated(Fact)
%     - no_such_function(Name, Function): no rule gives this function of a
%       constraint

grammar_findings(Grammar, Findings) :-
    drules_property(Grammar, rules(Rules)),
    findall(Finding, slip(Grammar, Rules, Finding), Findings).

slip(Grammar, rules(Links, Roots), no_such_category(Category, Rule)-Place) :-
    once(lexicon_entry(Grammar, _, _, _)),      % else the categories are tags
    (   member(Rule-Place, Links),
        Rule = drule(Head, Dependent, _, _),
        ( Category = Head ; Dependent \=@= Head, Category = Dependent )
    ;   member(Rule-Place, Roots),
        Rule = drule(_, Category, _, _)
    ),
    \+ lexicon_entry(Grammar, _, Category, _).
slip(Grammar, rules(Links, Roots), never_attached(Word, Category)-Place) :-
    lexicon_entry(Grammar, Word, Category, Place),
    \+ memberchk(drule(_, Category, _, _)-_, Links),
    (   Roots = [_-nowhere]
    ->  \+ memberchk(drule(Category, _, _, _)-_, Links)
    ;   \+ memberchk(drule(_, Category, _, _)-_, Roots)
    ).
slip(_, rules(Links, Roots), repeated(Rule)-Place) :-
    member(Rules, [Links, Roots]),
    append(Earlier, [Rule-Place|_], Rules),
    once(( member(Other-_, Earlier), Other =@= Rule )).
slip(Grammar, _, repeated(word(Word, Category))-Place) :-
    lexicon_entry(Grammar, Word, Category, Place),
    once(( lexicon_entry(Grammar, Word, Other, First), Other =@= Category )),
    First \== Place.
slip(Grammar, rules(Links, Roots), no_such_function(Name, Function)-Place) :-
    drules_property(Grammar, constraints(Constraints)),
    member(constraint(Name, Demand, Condition, Place), Constraints),
    findall(Named,
            ( condition_goal((Demand, Condition), link(_, _, Named)), nonvar(Named) ),
            All),
    sort(All, Functions),
    member(Function, Functions),
    \+ ( member(Rules, [Links, Roots]), memberchk(drule(_, _, Function, _)-_, Rules) ).

%!  grammar_sizes(+Grammar, -Sizes:list) is det.
%
%   Sizes has rules(Count), root_rules(Count), words(Count) and
%   constraints(Count). The rules include those for the root.

grammar_sizes(Grammar, [rules(Rules), root_rules(Rooted), words(Words), constraints(Count)]) :-
    drules_property(Grammar, rules(rules(Links, Roots))),
    aggregate_all(count, ( member(_-Place, Roots), Place \== nowhere ), Rooted),
    length(Links, Linking),
    Rules is Linking + Rooted,
    aggregate_all(set(Word), lexicon_entry(Grammar, Word, _, _), Distinct),
    length(Distinct, Words),
    drules_property(Grammar, constraints(Constraints)),
    length(Constraints, Count).

%!  dependency_finding_text(+Finding, -Text:string) is det.
%
%   Text says a finding of either kind in words.

dependency_finding_text(Finding, Text) :-
    (   Finding = Problem-Place
    ->  message_text(hornparse(dependency_slip(Problem), Place), Text)
    ;   message_text(hornparse(dependency_finding(Finding), nowhere), Text)
    ).
