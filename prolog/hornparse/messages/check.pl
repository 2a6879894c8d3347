:- module(hornparse_messages_check, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(wording, [listed//2, located//2, quoted_rule//1]).
:- use_module('../grammar/notation', [item_text/2, label_text/2, word_text/2]).

/** <module> Wording: the remarks of check_grammar/2 */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(finding(remark(Level, Subject, Place))) -->
    located(remark(Level, Subject), Place).
hornparse_messages:problem(remark(Level, Subject)) -->
    [ '~w: '-[Level] ],
    (   subject(Subject)
    ->  []
    ;   hornparse_messages:problem(finding(Subject))    % an outcome of shortest_ambiguity/2
    ).

subject(class(Class, Witness)) -->
    (   { Class = unification(Backbone) }
    ->  [ 'a unification grammar is checked on its backbone, which is ' ],
        class(Backbone)
    ;   [ 'the grammar is ' ],
        class(Class)
    ),
    witness(Class, Witness).
subject(notation(Name, words(How, Count, Examples), start(Start, Reason), Weights)) -->
    [ 'the notation is ~w; '-[Name] ],
    words(How, Count),
    examples(Examples, Count),
    [ '; the start symbol is ~w, '-[Start] ],
    start_reason(Reason),
    weights(Weights).
subject(doubt(Doubt)) -->
    hornparse_messages:problem(doubt(Doubt)).
subject(no_lexicon(Words)) -->
    [ 'there is no lexicon: ' ], listed(Words, and),
    [ ' have no rules, and were taken as words. Give the words with --lexicon, or \c
       tagged input with --gold-tags; --notation nltk keeps these as categories' ].
subject(repeated_rule(Rule, First)) -->
    quoted_rule(Rule),
    { arg(2, First, Line) },
    [ ' repeats the rule of line ~d; it counts once here, but Prolog would answer twice'-
      [Line] ].
subject(undefined(Symbol, Guess)) -->
    [ '~w is undefined: it has no rule'-[Symbol] ],
    guess(Guess, Symbol).
subject(unmatched(Label)) -->
    { label_text(Label, Text) },
    [ 'this rule can never apply: no rule''s head unifies with ~w'-[Text] ].
subject(unproductive(Symbol, Cause)) -->
    [ '~w is unproductive: '-[Symbol] ],
    (   { Cause == undefined }
    ->  [ 'it cannot be built without an undefined category' ]
    ;   [ 'every way to expand it goes on for ever' ]
    ).
subject(unreachable(Symbol, Start, Relation)) -->
    [ '~w is unreachable from the start symbol ~w'-[Symbol, Start] ],
    (   { Relation == above }
    ->  [ '; should ~w be the start symbol?'-[Symbol] ]
    ;   []
    ).
subject(cycle([First|Path])) -->
    [ 'the cycle ~w'-[First] ],
    arrows(Path),
    [ ' gives infinitely many trees; the transformation remove-units ends it' ].
subject(backbone_cycle([First|Path])) -->
    [ 'the cycle ~w'-[First] ],
    arrows(Path),
    [ ' gives infinitely many trees, unless unification rules it out' ].
subject(left_recursion(Kind, Rule, Next)) -->
    [ '~w left recursion in '-[Kind] ],
    quoted_rule(Rule),
    { Rule = rule(Category, _), functor(Category, Head, _) },
    (   { Kind == hidden }
    ->  [ ': what precedes ~w can be empty'-[Next] ]
    ;   { Kind == indirect }
    ->  [ ': ~w can begin with ~w'-[Next, Head] ]
    ;   []
    ).
subject(empty(Symbol, direct)) -->
    [ '~w has an empty rule'-[Symbol] ].
subject(empty(Symbol, indirect)) -->
    [ '~w can be empty, as all its parts can'-[Symbol] ].

words(How, Count) -->
    { word_source(How, Source) },
    [ 'the words are ~w (~D)'-[Source, Count] ].

word_source(quoted, 'the symbols in quotes').
word_source(bare, 'the symbols that have no rule').
word_source(letters, 'the characters that have no rule').
word_source(angled, 'the symbols outside angle brackets').
word_source(underscored, 'the symbols marked with "_"').
word_source(counted, 'those of the UNARYRULE lines').
word_source(lexicon, 'those of the lexicon and the rules').
word_source(prolog, 'those in lists and lexical facts').

examples([], _) --> !.
examples(Words, Count) -->
    { maplist(word_text, Words, Texts),
      atomic_list_concat(Texts, ' ', Text),
      ( length(Words, Count) -> More = '' ; More = ' ...' )
    },
    [ ': ~w~w'-[Text, More] ].

start_reason(option) --> [ 'as asked' ].
start_reason(declared) --> [ 'as the file says' ].
start_reason(first_rule) --> [ 'from the first rule' ].
start_reason(name) --> [ 'going by its name' ].
start_reason(unused) --> [ 'as no rule uses it' ].

weights(as_written) --> [].
weights(probabilities) --> [ '; the weights are probabilities' ].
weights(counts) --> [ '; the weights were scaled to probabilities' ].
weights(logarithms(Base)) --> [ '; the weights are logarithms to base ~w'-[Base] ].
weights(costs(Base)) --> [ '; the weights are negative logarithms to base ~w'-[Base] ].

arrows([]) --> [].
arrows([Symbol|Symbols]) --> [ ' => ~w'-[Symbol] ], arrows(Symbols).

class(regular(Side)) --> [ 'regular (type 3): every rule is ~w-linear'-[Side] ].
class(context_free(general)) --> [ 'context-free (type 2)' ].
class(context_free(normal_form)) -->
    [ 'context-free (type 2), in Chomsky normal form' ].
class(context_sensitive) --> [ 'context-sensitive (type 1)' ].
class(unrestricted) --> [ 'unrestricted (type 0)' ].

witness(regular(_), _) --> [].
witness(unification(_), _) --> [].
witness(context_free(_), Rule) -->
    [ '; ' ], quoted_rule(Rule), [ ' keeps it from being regular' ].
witness(context_sensitive, Rule) -->
    [ '; ' ], rewriting(Rule),
    [ ' has several symbols on its left, so it cannot be parsed with' ].
witness(unrestricted, Rule) -->
    [ '; ' ], rewriting(Rule), [ ' shortens the string' ].

rewriting(rewriting(Left, Right)) -->
    { maplist(item_text, Left, Before),
      maplist(item_text, Right, After),
      append(Before, [->|After], Texts),
      atomic_list_concat(Texts, ' ', Text)
    },
    [ '~w'-[Text] ].

guess(none, _) --> [].
guess(typo(Names), _) --> [ '; did you mean ' ], listed(Names, or), [ '?' ].
guess(arity(Symbols), _) -->
    [ '; with another number of arguments there is ' ], listed(Symbols, and).
guess(word, Symbol) -->
    { word_text(Symbol, Text) },
    [ '; if it is a word, write ~w, or [~q] in Prolog'-[Text, Symbol] ].
