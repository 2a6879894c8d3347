:- module(hornparse_span_odds,
          [ train_span_odds/4,          % +Pairs, +Sizes, +Epochs, -Terms
            load_span_odds/3,           % +Terms, +Sizes, -Spans
            symbol_class/3,             % +Spans, +Symbol, -Class
            span_odds/5                 % +Spans, +View, +From, +To, -Odds
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(lists), [member/2, nth1/3]).
:- autoload(library(pairs), [group_pairs_by_key/2]).
:- autoload('../learning/attributes', [by_frequency/3]).
:- use_module('../learning/perceptron', [load_perceptron/5]).
:- use_module(landmarks, [kinds_between/4, length_class/2, view_word/3]).
:- use_module(odds, [context_odds/4, learn_odds/5, odds_scale/3, train_odds/5]).

/** <module> Which phrases a stretch of words may be, judged by its edges

A PCFG sees only what is inside a phrase. But the words on either side of each of
its ends tell nearly as much (Hall, Durrett and Klein 2014): a stretch that begins
after *the* is seldom a whole phrase. For any span, this perceptron gives the odds
of each _label_, which is one of

  - `whole(Category)`: a phrase covers just these words
  - `part(Category)`: a head with some of its sisters does, as in annotation.pl
  - `any`: one of the above. This is class 1.

Templates address the words `before2 before [ first second ... penultimate last ]
after after2`. The measure `inside` is the set of landmarks between first and last.
*/

templates([ [length], [form(before)], [form(first)], [form(last)], [form(after)],
            [ending(before)], [ending(first)], [ending(last)], [ending(after)],
            [tag(before), length], [tag(first), length], [tag(last), length],
            [tag(after), length],
            % across one end
            [tag(before), tag(first)], [tag(last), tag(after)],
            [form(before), tag(first)], [tag(before), form(first)],
            [form(last), tag(after)], [tag(last), form(after)],
            [ending(before), ending(first)], [ending(last), ending(after)],
            [tag(before2), tag(before), tag(first)], [tag(before), tag(first), tag(second)],
            [tag(penultimate), tag(last), tag(after)], [tag(last), tag(after), tag(after2)],
            % both ends
            [tag(first), tag(last), single], [tag(before), tag(after)],
            [tag(before), tag(first), tag(last), single],
            [tag(first), tag(last), tag(after), single],
            [tag(before), tag(first), tag(after)], [tag(before), tag(last), tag(after)],
            [marker(first), marker(after)], [marker(before), marker(after)],
            [marker(first), tag(last)],
            [inside, tag(first)], [inside, tag(after)], [inside, tag(before), tag(after)]
          ]).

setting(Labels, guess(Forms, Endings, Classes), Scheme, Count, Scale) :-
    Tags is Classes + 1,
    Markers is Classes + 153,
    Scheme = scheme([before2, before, first, second, penultimate, last, after, after2],
                    [form-Forms, ending-Endings, tag-Tags, marker-Markers],
                    [length-10, single-2, inside-32]),
    length(Labels, Count),
    odds_scale(Count, 0.06, Scale).

%   The two words on either side of a gap between words.

four_words(View, Gap, A, B, C, D) :-
    Earlier is Gap - 1,
    Next is Gap + 1,
    Later is Gap + 2,
    view_word(View, Earlier, A),
    view_word(View, Gap, B),
    view_word(View, Next, C),
    view_word(View, Later, D).

span_context(View, From, To,
             context(Before2, Before, First, Second, Penultimate, Last, After, After2,
                     Class, Single, Inside)) :-
    four_words(View, From, Before2, Before, First, Second),
    four_words(View, To, Penultimate, Last, After, After2),
    Length is To - From,
    length_class(Length, Class),
    Single is min(Length, 2),
    Start is From + 1,
    End is To - 1,
    kinds_between(View, Start, End, Set),
    Inside is Set + 1.

%!  train_span_odds(+Pairs:list, +Sizes, +Epochs:integer, -Terms:list) is det.
%
%   Pairs has View-Annotated for each tree: a view of landmarks.pl, and a tree of
%   annotation.pl. Sizes is from tagger_sizes/2. Terms are for load_span_odds/3.

train_span_odds(Pairs, Sizes, Epochs, [span_labels(Labels)|Weights]) :-
    findall(Label,
            ( member(_-Tree, Pairs), tree_spans(Tree, _, Spans), member(_-Label, Spans) ),
            All),
    by_frequency(All, 1, Ranked),
    Labels = [any|Ranked],
    setting(Labels, Sizes, Scheme, _, Scale),
    maplist(example(Labels), Pairs, Examples),
    templates(Templates),
    train_odds(plan(spans, Scheme, Templates, Epochs, spans), Examples,
               learn_sentence(Scale), 30, Weights).

tree_spans(Tree, Length, Spans) :-
    spans(Tree, 0, Length, Spans, []).

spans(tree(Symbol, Children), From, To) -->
    (   { Children = [Word], atom(Word) }
    ->  { To is From + 1 }
    ;   children_spans(Children, From, To),
        ( { symbol_label(Symbol, Label) } -> [(From-To)-Label] ; [] )
    ).

children_spans([], At, At) -->
    [].
children_spans([Child|Children], From, To) -->
    spans(Child, From, Middle),
    children_spans(Children, Middle, To).

symbol_label(marked(Category, _), whole(Category)).
symbol_label(hidden(part(marked(Category, _), _, _, _)), part(Category)).

example(Labels, View-Tree, example(View, Length, Answers)) :-
    tree_spans(Tree, Length, Spans),
    findall(Span-Class, ( member(Span-Label, Spans), once(nth1(Class, Labels, Label)) ), Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Answers).

learn_sentence(Scale, Perceptron, example(View, Length, Answers), Left) :-
    learn_spans(0, 1, Answers, lesson(Scale, Perceptron, View, Length, Left)).

%   Go through the spans in the order of Answers. Long ones that are no phrase are
%   many and alike, so of those of N words only about 3 in N are looked at.

learn_spans(From, To, Answers0, Lesson) :-
    Lesson = lesson(Scale, Perceptron, View, Length, Left),
    (   From =:= Length
    ->  true
    ;   To > Length
    ->  Start is From + 1,
        End is From + 2,
        learn_spans(Start, End, Answers0, Lesson)
    ;   (   (   Answers0 = [(From-To)-Own|Answers]
            ->  Classes = [1|Own]
            ;   random_float * (To - From) < 3.2,
                Classes-Answers = []-Answers0
            )
        ->  span_context(View, From, To, Context),
            learn_odds(Scale, Perceptron, Context, Classes, Left)
        ;   Answers = Answers0
        ),
        End is To + 1,
        learn_spans(From, End, Answers, Lesson)
    ).

%!  load_span_odds(+Terms:list, +Sizes, -Spans) is semidet.
%
%   Spans is made of those of Terms that train_span_odds/4 gave. Fails if they
%   are damaged.

load_span_odds(Terms, Sizes, spans(Labels, Scale, Perceptron)) :-
    memberchk(span_labels(Labels), Terms),
    setting(Labels, Sizes, Scheme, Count, Scale),
    load_perceptron(Scheme, spans, Count, Terms, Perceptron).

%!  symbol_class(+Spans, +Symbol, -Class:integer) is det.
%
%   Class is that of the label of Symbol, or 0 if it has none, as a tag has not.

symbol_class(spans(Labels, _, _), Symbol, Class) :-
    (   symbol_label(Symbol, Label),
        nth1(Place, Labels, Label)
    ->  Class = Place
    ;   Class = 0
    ).

%!  span_odds(+Spans, +View, +From:integer, +To:integer, -Odds) is det.
%
%   Odds are those of the words From + 1 to To, for class_odds/3.

span_odds(spans(_, Scale, Perceptron), View, From, To, Odds) :-
    span_context(View, From, To, Context),
    context_odds(Scale, Perceptron, Context, Odds).
