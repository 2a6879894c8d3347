:- module(hornparse_sentence_ends,
          [ sentence_scheme/2,          % ?Attributes, -Scheme
            train_sentence_ends/3,      % +Folds, +Options, -Terms
            load_sentence_judge/3,      % +Terms, +Lexicon, -Judge
            sentence_starts/4           % +Judge, +Text, +Whole, -Starts
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module('../../text/sentence_rule', [rule_ends_sentence/4]).
:- use_module('../../text/tokenizer', [stretch/4, text_runs/2]).
:- use_module('../lanes', [choice/2]).
:- use_module('../perceptron', [classify/6]).
:- use_module(classifier,
              [load_classifier/5, ready_perceptron/3, text_entry/4, train_classifier/5]).
:- use_module(known_text, [known_word/3, lower_text/2]).

/** <module> Where sentences end in a paragraph

A sentence can end at any space, and after any mark. At each such place a _judge_
decides. `rules(Known)` just applies the rule of text/sentence_rule.pl. A learned judge
has a perceptron, whose class 1 follows that rule and class 2 does the opposite. So it
learns a treebank's abbreviations, and ends that have no punctuation.

A judge looks back only to the start of the sentence, and three runs ahead. That is what
lets a text be split piece by piece, with the same result as if it were whole.

The text is a list of items `item(Break, From, Run, Word)`: the tokenizer's break before
the run, its offset, the run as Class-Text, and its encoding for the perceptron.
*/

%!  sentence_scheme(?Attributes:list, -Scheme) is det.
%
%   Scheme has what templates can see where a sentence may end. The addresses and
%   measures are described in docs/dependency-training.md.

sentence_scheme(Attributes,
                scheme([first, left3, left2, left, right, right2, right3], Attributes,
                       [rule-2, spacing-8, so_far-8])).

%!  sentence_starts(+Judge, +Text:atom, +Whole:boolean, -Starts:list(integer)) is det.
%
%   Starts are the offsets in Text, which has single spaces, at which its second and later
%   sentences begin. If Whole is false, more text may follow, and a start that this could
%   change is left out.

sentence_starts(Judge, Text, Whole, Starts) :-
    (   Judge = learned(Lexicon, Classifier)
    ->  text_items(Lexicon, Text, Items, Wanted),
        ready_perceptron(Classifier, Wanted, Perceptron),
        Wanted = wanted(_, _, Nobody),
        choice([1, 2], Choice),
        Decide = predicted(Perceptron, Choice),
        Known = known_in(Lexicon)
    ;   Judge = rules(Known),
        text_runs(Text, Runs),
        maplist(run_item(Text), Runs, Items, _),
        Decide = by_rule
    ),
    phrase(sentences(Items, walk(Decide, Known, Whole, Nobody)), Starts).

known_in(Lexicon, Word) :-
    lower_text(Word, Folded),
    known_word(Lexicon, Folded, _).

by_rule(_, Rule, _, End) -->
    start_if(Rule, End).

predicted(Perceptron, Choice, Context, Rule, _, End) -->
    { classify(predict, Perceptron, Context, Choice, Class, _),
      once(verdict(Rule, Class, Verdict))
    },
    start_if(Verdict, End).

start_if(Verdict, Verdict-From) -->
    ( { Verdict == ends } -> [From] ; [] ).

verdict(ends, 1, ends).
verdict(ends, 2, goes_on).
verdict(goes_on, 1, goes_on).
verdict(goes_on, 2, ends).

text_items(Lexicon, Text, Items, wanted(Entries, Words, _)) :-
    text_runs(Text, Runs),
    maplist(run_item(Text), Runs, Items, Words),
    lower_text(Text, Folded),
    maplist(run_entry(Lexicon, Text, Folded), Runs, Entries).

run_item(Text, run(Break, Class, From, To), item(Break, From, Class-Form, Word), Word) :-
    stretch(Text, From, To, Form).

run_entry(Lexicon, Text, Folded, run(_, _, From, To), Entry) :-
    stretch(Text, From, To, Form),
    stretch(Folded, From, To, Lower),
    text_entry(Lexicon, Form, Lower, Entry).

%   Walk through the items, and at each place where a sentence may end call
%
%       call(Decide, +Context, +Rule, +Item, -Verdict-From)//
%
%   Before is the sentence so far, backwards.

sentences([], _) --> [].
sentences([First|Items], Walk) -->
    sentence(Items, [First], First-1, Walk).

sentence([], _, _, _) --> [].
sentence([Item|Items], Before, First-Length, Walk) -->
    { Walk = walk(Decide, Known, Whole, Nobody),
      Item = item(Break, From, _, _),
      Before = [item(_, _, Class-_, _)|_]
    },
    (   { Whole == false, Items \= [_, _, _|_] }
    ->  []
    ;   (   { Break == space ; Break == split, Class == mark }
        ->  { rule_verdict(Known, Before, Item, Rule),
              context(Before, [Item|Items], First-Length, Rule, Nobody, Context)
            },
            call(Decide, Context, Rule, Item, Verdict-From)
        ;   { Verdict = goes_on }
        ),
        (   { Verdict == ends }
        ->  sentence(Items, [Item], Item-1, Walk)
        ;   { Longer is Length + 1 },
            sentence(Items, [Item|Before], First-Longer, Walk)
        )
    ).

rule_verdict(Known, Before, item(Break, _, Run, _), Verdict) :-
    (   Before = [item(_, _, mark-_, _)|_],
        last_runs(Before, 8, Runs),
        rule_ends_sentence(Known, Runs, Break, Run)
    ->  Verdict = ends
    ;   Verdict = goes_on
    ).

last_runs(Items, Count, Runs) :-
    (   Count > 0,
        Items = [item(Break, _, Run, _)|Earlier]
    ->  Runs = [Break-Run|Runs1],
        Fewer is Count - 1,
        last_runs(Earlier, Fewer, Runs1)
    ;   Runs = []
    ).

context(Before, After, item(_, _, _, First)-Length, Rule, Nobody,
        context(First, Left3, Left2, Left, Right, Right2, Right3, RuleNumber, Spacing, SoFar)) :-
    next_word(Before, Nobody, Left, LeftSpace, Before2),
    next_word(Before2, Nobody, Left2, _, Before3),
    next_word(Before3, Nobody, Left3, _, _),
    next_word(After, Nobody, Right, Space, After2),
    next_word(After2, Nobody, Right2, RightSpace, After3),
    next_word(After3, Nobody, Right3, _, _),
    ( Rule == ends -> RuleNumber = 1 ; RuleNumber = 2 ),
    ( Before2 == [] -> Opening = 1 ; Opening = LeftSpace ),
    Spacing is 1 + 4 * Opening + 2 * Space + RightSpace,
    SoFar is min(msb(Length * Length) + 1, 8).

next_word([], Nobody, Nobody, 1, []).
next_word([item(Break, _, _, Word)|Items], _, Word, Space, Items) :-
    ( Break == space -> Space = 1 ; Space = 0 ).

%!  train_sentence_ends(+Folds:list(pair), +Options, -Terms:list) is det.
%
%   Folds are as held_out_lexicons/3 gives them. Their sentences are joined into the
%   paragraphs that the treebank marks, or else into paragraphs of 20.

train_sentence_ends(Folds, Options, Terms) :-
    foldl(fold_examples, Folds, Examples, []),
    choice([1, 2], Choice),
    train_classifier(plan(sentence, sentence_scheme, 5, 'tokenizer, sentences'), Options,
                     Examples, learn_ends(Choice), Terms).

fold_examples(Lexicon-Sentences) -->
    (   { Sentences = [First|Others] }
    ->  { paragraph(Others, First, 19, 0, Pieces, Starts, Rest),
          atomic_list_concat(Pieces, Text),
          text_items(Lexicon, Text, Items, Wanted),
          Wanted = wanted(_, _, Nobody),
          phrase(sentences(Items, walk(gold_class(Starts), known_in(Lexicon), true, Nobody)),
                 Questions)
        },
        [Wanted-Questions],
        fold_examples(Lexicon-Rest)
    ;   []
    ).

paragraph(Sentences, gold(Text, _, _, Space), Room, From, [Text|Pieces], Starts, Rest) :-
    (   Room > 0,
        Sentences = [Next|Later],
        Next = gold(_, _, continues, _)
    ->  ( Space == spaced -> Blank = ' ' ; Blank = '' ),
        maplist(atom_length, [Text, Blank], [Length, Gap]),
        Start is From + Length + Gap,
        Pieces-Starts = [Blank|Pieces1]-[Start|Starts1],
        Less is Room - 1,
        paragraph(Later, Next, Less, Start, Pieces1, Starts1, Rest)
    ;   Pieces-Starts-Rest = []-[]-Sentences
    ).

gold_class(Starts, Context, Rule, item(_, From, _, _), Verdict-_) -->
    { ( memberchk(From, Starts) -> Verdict = ends ; Verdict = goes_on ),
      once(verdict(Rule, Class, Verdict))
    },
    [Context-Class].

learn_ends(Choice, Perceptron, Questions, Left) :-
    maplist(learn_end(Choice, Perceptron, Left), Questions).

learn_end(Choice, Perceptron, Left, Context-Class) :-
    classify(learn(Left), Perceptron, Context, Choice, Class, _).

%!  load_sentence_judge(+Terms:list, +Lexicon, -Judge) is semidet.
%
%   Terms include those of train_sentence_ends/3. Fails if they are malformed.

load_sentence_judge(Terms, Lexicon, learned(Lexicon, Classifier)) :-
    load_classifier(sentence, sentence_scheme, 2, Terms, Classifier).
