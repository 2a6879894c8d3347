:- module(hornparse_ambiguity,
          [ forest_choices/2,           % +Forest, -Choices
            forest_choices/3,           % +Forest, -Choices, +Options
            print_choices/1,            % +Forest
            print_choices/2,            % +Forest, +Options
            forest_narrowed/3,          % +Forest, +Constraints, -Narrowed
            shortest_ambiguity/2,       % +Grammar, -Outcome
            shortest_ambiguity/3        % +Grammar, -Outcome, +Options
          ]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../grammar/grammar', [grammar_start/2]).
:- use_module('../strategies/tasks', [start_category/3]).
:- autoload('../toolbox/ambiguity/choices', [choices/4, narrowed_forest/3]).
:- autoload('../toolbox/ambiguity/shortest_ambiguous', [ambiguity_search/4]).
:- autoload('../views/text/choice_list', [listed_choices/4]).

/** <module> Where a sentence, or a grammar, is ambiguous

What is exported here is public, through library(hornparse).
*/

%!  forest_choices(+Forest, -Choices:list) is det.
%!  forest_choices(+Forest, -Choices:list, +Options) is det.
%
%   Choices are the constituents of Forest for which analyses compete:
%
%       choice(constituent(From, To, Name), Scope, Share, Analyses, Complete)
%       analysis(Constraint, Daughters, rule(Head, Body), Place, Share)
%       share(Trees, Probability)
%
%   Scope is `independent` if every tree has the constituent. Those come first,
%   from left to right; the `dependent` ones follow, the weightiest first. A
%   Share tells how many trees have the constituent or the analysis, an integer
%   or `inf`, and their part of the sentence's probability. Constraint is a
%   string for forest_narrowed/3. A daughter is a constituent or `word(Word)`.
%   Place is where the rule was written. Options:
%
%     - dependent(Count): list up to Count dependent choices; 5 by default
%     - analyses(Count): and up to Count analyses of each; 6 by default.
%       Complete is `false` if a choice has more.

forest_choices(Forest, Choices) :-
    forest_choices(Forest, Choices, []).

forest_choices(Forest, Choices, Options) :-
    choices(Forest, Options, Found, _),
    Choices = Found.

%!  print_choices(+Forest) is det.
%!  print_choices(+Forest, +Options) is det.
%
%   Print what forest_choices/3 finds.

print_choices(Forest) :-
    print_choices(Forest, []).

print_choices(Forest, Options) :-
    listed_choices(Forest, Options, _, Text),
    writeln(Text).

%!  forest_narrowed(+Forest, +Constraints:list, -Narrowed) is det.
%
%   Narrowed is the forest of those trees of Forest that meet all Constraints,
%   each `require(What)` or `forbid(What)`. What is one of
%
%     - `constituent(From, To, Label)`, where an unbound Label is any
%     - the same as text: "np:1-6", "np:the meal", "1-6" or "the meal"
%     - the Constraint of an analysis from forest_choices/2
%
%   A label is a category's name, or a whole label with its features.
%
%   @error `usage` for an unknown label, or a place that is not in the sentence.

forest_narrowed(Forest, Constraints, Narrowed) :-
    narrowed_forest(Forest, Constraints, Narrowed).

%!  shortest_ambiguity(+Grammar, -Outcome) is det.
%!  shortest_ambiguity(+Grammar, -Outcome, +Options) is det.
%
%   Search for a shortest sentence with more than one tree. Outcome is
%
%     - ambiguous(Words, Trees): Words is one
%     - unambiguous(Length): there is none of up to Length words
%     - unambiguous_so_far(Length): the same, but `max_length` was not reached
%
%   and finding_text/2 words it.
%   Options are start(Category), max_length(Words), which is 10 by default, and
%   max_sentences(Count), the most to try, which is 20,000.

shortest_ambiguity(Grammar, Outcome) :-
    shortest_ambiguity(Grammar, Outcome, []).

shortest_ambiguity(Grammar, Outcome, Options) :-
    known_options(Options, [start, max_length, max_sentences]),
    (   memberchk(start(Given), Options)
    ->  start_category(Grammar, Given, Start)
    ;   grammar_start(Grammar, Start)
    ),
    ambiguity_search(Grammar, Start, Options, Outcome).
