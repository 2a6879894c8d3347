:- module(hornparse_segmenter,
          [ train_segmenter/3,          % +Graphs, +Options, -Terms
            load_segmenter/3,           % +Version, +Terms, -Segmenter
            text_graph/3,               % +Segmenter, +Text, -Graph
            segmenter_judge/2           % +Segmenter, -Judge
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module('../../text/encoding', [composed/2]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module('../../text/tokenizer', [stretch/4]).
:- use_module('../../structures/dependency_graph', [written_graph/3]).
:- use_module(classifier, [load_classifier/5, ready_perceptron/3, train_classifier/5]).
:- use_module(contractions,
              [choose_spellings/4, load_speller/2, spelt_words/2, train_spellings/3]).
:- use_module(gaps, [decide_gaps/3, gap_scheme/2, text_gaps/4]).
:- autoload(gold_text, [gold_sentences/2]).
:- use_module(known_text, [empty_lexicon/2, held_out_lexicons/3, load_lexicon/2]).
:- use_module(sentence_ends, [load_sentence_judge/3, train_sentence_ends/3]).
:- autoload(version_1, [first_segmenter/2, first_tokens/3]).

/** <module> Splitting text as a treebank does

A parser needs the words that it was trained on, and treebanks differ: on hyphens and
abbreviations, on whether a word may contain a space, and on whether an article is a
word of its own. Many scripts do not mark words at all. So the segmenter learns all
this from the treebank, and knows nothing of any language.

    ?- read_graphs('restaurant-dependencies', Graphs),
       train_segmenter(Graphs, [], Terms),
       load_segmenter(2, Terms, Segmenter),
       text_graph(Segmenter, "Bring the meal.", Graph),
       graph_words(Graph, Words).
    Words = ['Bring', the, meal, '.'].

Running text goes through three perceptrons:

  1. sentence_ends.pl finds the sentences.
  2. gaps.pl decides between each two characters of a sentence whether to cut.
  3. contractions.pl turns the segments between the cuts into words.

All three consult the lexicon of known_text.pl, and learn from what gold_text.pl makes
of the treebank. Models of format version 1 have the segmenter of version_1.pl.
*/

%!  train_segmenter(+Graphs:list, +Options:list, -Terms:list) is det.
%
%   Terms are what load_segmenter/3 needs. Options may have templates(Terms).

train_segmenter(Graphs, Options, Terms) :-
    gold_sentences(Graphs, Sentences),
    held_out_lexicons(Sentences, Folds, Lexicon),
    maplist(trained_part(Folds, Options), [train_gaps, train_spellings, train_sentence_ends],
            Parts),
    append([[Lexicon]|Parts], Terms).

trained_part(Folds, Options, Train, Terms) :-
    findall(Found, once(call(Train, Folds, Options, Found)), [Terms]).     % frees the examples

train_gaps(Folds, Options, Terms) :-
    maplist(without_lexicon, Folds, Bare),
    append(Folds, Bare, All),
    foldl(fold_examples, All, Examples, []),
    train_classifier(plan(token, gap_scheme, 8, tokenizer), Options, Examples, learn_gaps, Terms).

%   In a small treebank with few different words, the other folds know every word, and
%   nothing would be learnt about new ones. So a few sentences also come with no lexicon.

without_lexicon(Lexicon-Sentences, Empty-Few) :-
    empty_lexicon(Lexicon, Empty),
    length(Sentences, Count),
    Most is min(Count, 10),
    length(Few, Most),
    append(Few, _, Sentences).

fold_examples(Lexicon-Sentences) -->
    foldl(example(Lexicon), Sentences).

example(Lexicon, gold(Text, Segments, _, _)) -->
    findall(Wanted-Gaps,                % frees what it took to make the example
            once(( text_gaps(Lexicon, Text, Gaps, Wanted), gold_cuts(Gaps, Segments) ))).

%   A settled cut that is wrong here stays as it is, as it would in use.

gold_cuts([], _).
gold_cuts([gap(End, Start, Cut, Question)|Gaps], Segments0) :-
    from_offset(Segments0, End, Segments),
    Segments = [segment(_, To, Place, _, _)|_],
    (   Question == settled
    ->  true
    ;   To > End
    ->  Cut = join
    ;   Place == inner,
        Start =:= End
    ->  Cut = word
    ;   Cut = token
    ),
    gold_cuts(Gaps, Segments).

from_offset([Segment|Later], Offset, Segments) :-
    (   Segment = segment(_, To, _, _, _),
        To < Offset
    ->  from_offset(Later, Offset, Segments)
    ;   Segments = [Segment|Later]
    ).

learn_gaps(Perceptron, Gaps, Left) :-
    decide_gaps(learn(Left), Perceptron, Gaps).

%!  load_segmenter(+Version:integer, +Terms:list, -Segmenter) is semidet.
%
%   Terms are those of a model of this format Version. Fails if they are malformed.

load_segmenter(Version, Terms, Segmenter) :-
    (   Version =:= 1
    ->  first_segmenter(Terms, First),
        Segmenter = version_1(First)
    ;   load_lexicon(Terms, Lexicon),
        load_classifier(token, gap_scheme, 3, Terms, Cutter),
        load_speller(Terms, Speller),
        load_sentence_judge(Terms, Lexicon, Judge),
        Segmenter = segmenter(Lexicon, Cutter, Speller, Judge)
    ).

%!  segmenter_judge(+Segmenter, -Judge) is semidet.
%
%   Judge finds the ends of sentences; see sentence_ends.pl. Version 1 has none.

segmenter_judge(segmenter(_, _, _, Judge), Judge).

%!  text_graph(+Segmenter, +Text, -Graph) is det.
%
%   Graph has the words of Text, which is one sentence. It records the text, its
%   multiword tokens and where it has no space, as CoNLL-U does.

text_graph(Segmenter, Given, Graph) :-
    composed(Given, Composed),
    split_words(Composed, Pieces),
    atomic_list_concat(Pieces, ' ', Text),
    (   Pieces == []
    ->  Graph = graph([], [])
    ;   Segmenter = version_1(First)
    ->  first_tokens(First, Pieces, Tokens),
        written_graph(Text, Tokens, Graph)
    ;   text_tokens(Segmenter, Text, Tokens),
        written_graph(Text, Tokens, Graph)
    ).

text_tokens(segmenter(Lexicon, Cutter, Speller, _), Text, Tokens) :-
    text_gaps(Lexicon, Text, Gaps, Wanted),
    ready_perceptron(Cutter, Wanted, Perceptron),
    decide_gaps(predict, Perceptron, Gaps),
    segments(Gaps, 0, alone, Segments),
    choose_spellings(Speller, Lexicon, Text, Segments),
    tokens(Segments, Text, Tokens).

%   Place is what the segment that begins at From will have if it ends its token.

segments([], _, _, []).
segments([gap(End, Start, Cut, _)|Gaps], From, Place, Segments) :-
    (   Cut == join
    ->  segments(Gaps, From, Place, Segments)
    ;   Cut == word
    ->  Segments = [segment(From, End, inner, _, _)|Later],
        segments(Gaps, Start, last, Later)
    ;   Segments = [segment(From, End, Place, _, _)|Later],
        segments(Gaps, Start, alone, Later)
    ).

%   CoNLL-U allows no space in a multiword token, so such a one falls apart.

tokens([], _, []).
tokens([First|Segments0], Text, Tokens) :-
    token_segments([First|Segments0], Text, Spelt, To, Segments),
    First = segment(From, _, _, _, _),
    stretch(Text, From, To, Form),
    (   ( Segments == [] ; sub_atom(Text, To, 1, _, ' ') )
    ->  Space = spaced
    ;   Space = tight
    ),
    (   sub_atom(Form, _, _, _, ' ')
    ->  separate_tokens(Spelt, Space, Tokens, Later)
    ;   spelt_words(Spelt, Words),
        Tokens = [written(Form, Words, Space)|Later]
    ),
    tokens(Segments, Text, Later).

token_segments([segment(From, End, Place, Spelling, _)|Segments0], Text, [Form-Spelling|Spelt],
               To, Segments) :-
    stretch(Text, From, End, Form),
    (   Place == inner
    ->  token_segments(Segments0, Text, Spelt, To, Segments)
    ;   Spelt-To-Segments = []-End-Segments0
    ).

separate_tokens([Form-_|Spelt], Space) -->
    (   { Spelt == [] }
    ->  [written(Form, [Form], Space)]
    ;   [written(Form, [Form], tight)],
        separate_tokens(Spelt, Space)
    ).
