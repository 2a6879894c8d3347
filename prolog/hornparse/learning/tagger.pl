:- module(hornparse_dependency_tagger,
          [ train_tagger/3,             % +Graphs, +Options, -Terms
            load_tagger/2,              % +Terms, -Tagger
            tag_graph/3,                % +Tagger, +Graph0, -Graph
            tag_around/3,               % +Tagger, +Graph0, -Graph
            complete_tags/3,            % +Tagger, +Tokens0, -Tokens
            known_part/2,               % +Tagger, +Token
            seen_word/2,                % +Tagger, +Form
            universal_tags/1,           % +Tagger
            tagged_treebank/1,          % +Tagger
            tagger_scheme/3             % ?Attributes, ?Highest, -Scheme
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/2, maplist/3, maplist/4,
                               maplist/5]).
:- use_module(library(lists), [append/2, append/3, max_list/2, member/2, nth1/3, numlist/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_keys/2, pairs_values/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../structures/dependency_graph', [token_field/3]).
:- use_module('../support/seeded', [with_seed/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module(attributes, [by_frequency/3, count_vocabularies/4, encoded_words/4,
                           load_encoder/4, token_entry/2]).
:- use_module(lanes, [choice/2]).
:- use_module(lemmatizer, [entry_lemma/3, load_lemmatizer/2, train_lemmatizer/2]).
:- use_module(perceptron, [classify/6, load_perceptron/5, train_perceptron/5]).
:- use_module('../support/argument_checks', [count_option/4, intact/2, seed_option/2]).
:- use_module(templates, [chosen_templates/3, template_attributes/3]).
:- use_module(usual_tags, [held_out_usual_tags/3, with_usual_tags/3]).

/** <module> A trained tagger

Two perceptrons go through a sentence from left to right. The stage `upos`
chooses the part of speech. The stage `morphology` then chooses among the
combinations of XPOS and features that the treebank has for it. Last, the
lemmatizer adds a lemma. A column that the treebank lacks stays `_`.

    ?- read_graphs('restaurant-dependencies', Graphs),
       train_tagger(Graphs, [], Terms),
       load_tagger(Terms, Tagger),
       words_graph([he, slept], Bare),
       tag_graph(Tagger, Bare, graph([_, Slept], _)).
    Slept = token(2, slept, sleep, 'VERB', '_', '_', none, '_', '_', '_').

Templates address `word`, `previous`, `previous2`, `next` and `next2`. The
measures `tag1` and `tag2` are what the same stage chose for the last two words.

The tags are saved as `tags([Coarse-[tag(UPOS, XPOS, Feats), ...], ...])`, the
commonest first at both levels. A class is a position in one of these lists.
*/

%   A loaded tagger is
%
%       tagger(Usual, First, Second, Parts, Lemmatizer, Columns, Universal)
%
%   with the usual tags of each word, the two stages, an array of Coarse-Variants, the
%   lemmatizer, the numbers of the columns of CoNLL-U that it can fill, and whether its
%   tags are those of Universal Dependencies.

tagger_usual(tagger(Usual, _, _, _, _, _, _), Usual).
tagger_parts(tagger(_, _, _, Parts, _, _, _), Parts).
tagger_columns(tagger(_, _, _, _, _, Columns, _), Columns).
tagger_universal(tagger(_, _, _, _, _, _, Universal), Universal).

%!  train_tagger(+Graphs:list, +Options:list, -Terms:list) is det.
%
%   Terms are ground, and are what load_tagger/2 needs. Options are
%   tagger_epochs(Count), seed(Integer), templates(Terms) and, for progress
%   reports, task(Name).

train_tagger(Graphs, Options, Terms) :-
    seed_option(Options, Seed),
    findall(Tokens, ( member(graph(Tokens, _), Graphs), Tokens \== [] ), Sentences),
    (   Sentences == []
    ->  raise(input, nothing_to_learn)
    ;   findall(Found, once(with_seed(Seed, tagger_terms(Sentences, Options, Found))), [Terms])
    ).

tagger_terms(Sentences, Options, Terms) :-
    maplist(maplist(token_entry), Sentences, Plain),
    held_out_usual_tags(Plain, Entries, Usual),
    tag_inventory(Sentences, Plain, Tags),
    maplist(maplist(gold_classes(Tags)), Sentences, Plain, Classes),
    train_stage(upos, Tags, Entries, Classes, Options, First),
    train_stage(morphology, Tags, Entries, Classes, Options, Second),
    append(Plain, All),
    train_lemmatizer(All, Lemmas),
    append([[tags(Tags), usual_tags(Usual)], First, Second, Lemmas], Terms).

tag_inventory(Sentences, Entries, Tags) :-
    append(Sentences, Tokens),
    append(Entries, All),
    maplist(coarse_and_full, Tokens, All, Pairs),
    pairs_keys(Pairs, Keys),
    by_frequency(Keys, 1, Ranked),
    by_frequency(Pairs, 1, Distinct),
    findall(Coarse-Full,
            ( member(Coarse, Ranked), findall(Tag, member(Coarse-Tag, Distinct), Full) ),
            Tags).

coarse_and_full(token(_, _, _, UPOS, XPOS, Feats, _, _, _, _), Entry,
                Coarse-tag(UPOS, XPOS, Feats)) :-
    Entry = entry(_, _, _, Coarse, _, _, _).

gold_classes(Tags, Token, Entry, Part-Variant) :-
    coarse_and_full(Token, Entry, Coarse-Tag),
    once(nth1(Part, Tags, Coarse-Full)),
    once(nth1(Variant, Full, Tag)).

%   A decision is decision(Choice, Offset): the class that is chosen, plus
%   Offset, is what the next words see of it. 1 stands for no word.

stage_decisions(upos, Tags, [decision(Choice, 1)], Classes, Highest) :-
    length(Tags, Classes),
    first_classes(Classes, Choice),
    Highest is Classes + 1.
stage_decisions(morphology, Tags, Decisions, Classes, Highest) :-
    pairs_values(Tags, Lists),
    maplist(length, Lists, Counts),
    max_list(Counts, Classes),
    foldl(variant_decision, Counts, Decisions, 1, Highest).

variant_decision(Count, decision(Choice, Offset), Offset, Next) :-
    first_classes(Count, Choice),
    Next is Offset + Count.

first_classes(Count, Choice) :-
    numlist(1, Count, Classes),
    choice(Classes, Choice).

stage_parts(Name, Tags, Terms, Encoder, Scheme, Decisions, Classes) :-
    load_encoder(Name, Terms, Encoder, Sizes),
    stage_decisions(Name, Tags, List, Classes, Highest),
    compound_name_arguments(Decisions, decisions, List),
    tagger_scheme(Sizes, Highest, Scheme).

%!  tagger_scheme(?Attributes:list, ?Highest:integer, -Scheme) is det.
%
%   Scheme has what the templates of either stage can see.

tagger_scheme(Attributes, Highest,
              scheme([previous2, previous, word, next, next2], Attributes,
                     [tag1-Highest, tag2-Highest])).

train_stage(Name, Tags, Entries, Classes, Options, Terms) :-
    count_option(tagger_epochs, Options, 5, Epochs),
    chosen_templates(Name, Options, Templates),
    tagger_scheme(_, _, Blank),
    template_attributes(Templates, Blank, Attributes),
    count_vocabularies(Name, Attributes, Entries, Vocabularies),
    stage_parts(Name, Tags, Vocabularies, Encoder, Scheme, Decisions, _),
    maplist(example(Name, Encoder, Decisions), Entries, Classes, Examples),
    option(task(Whole), Options, tagger),
    atomic_list_concat([Whole, Name], ', ', Task),
    train_perceptron(plan(Name, Scheme, Templates, Epochs, Task), Examples,
                     learn_sentence, 5, Weights),
    append(Vocabularies, Weights, Terms).

example(Name, Encoder, Decisions, Entries, Classes, example(Window, Wanted, Golds)) :-
    window(Encoder, Entries, Window),
    maplist(wanted(Name, Decisions), Classes, Wanted, Golds).

wanted(upos, decisions(Decision), Part-_, Decision, Part).
wanted(morphology, Decisions, Part-Variant, Decision, Variant) :-
    arg(Part, Decisions, Decision).

window(Encoder, Entries, [Nobody, Nobody|Padded]) :-
    encoded_words(Encoder, Entries, Words, Nobody),
    append(Words, [Nobody, Nobody], Padded).

learn_sentence(Perceptron, example(Window, Decisions, Golds), Left) :-
    sweep(Decisions, Window, 1, 1, learn(Left), Perceptron, Golds).

%   Go through the words, with a Window that begins two words back and the last two guesses.
%   In training too the guesses are the perceptron's own, as they will be in use.

sweep([], _, _, _, _, _, []).
sweep([decision(Choice, Offset)|Decisions], [Previous2|Window], Tag1, Tag2, Mode,
      Perceptron, [Class|Classes]) :-
    Window = [Previous, Word, Next, Next2|_],
    Context = context(Previous2, Previous, Word, Next, Next2, Tag1, Tag2),
    classify(Mode, Perceptron, Context, Choice, Class, Guess),
    Tag is Offset + Guess,
    sweep(Decisions, Window, Tag, Tag1, Mode, Perceptron, Classes).

%!  load_tagger(+Terms:list, -Tagger) is det.
%
%   Terms are those of train_tagger/3; others among them are ignored. Tagger is
%   a plain term, and a large one: it needs no freeing, and should not be copied.
%
%   @error `model` if the terms are damaged.

load_tagger(Terms, Tagger) :-
    intact(tagger_of(Terms, Loaded), nowhere),
    Tagger = Loaded.

tagger_of(Terms, tagger(Usual, First, Second, Parts, Lemmatizer, Columns, Universal)) :-
    memberchk(tags(Tags), Terms),
    maplist(part, Tags, List),
    compound_name_arguments(Parts, parts, List),
    memberchk(usual_tags(Pairs), Terms),
    forall(member(_-Value, Pairs), atom(Value)),
    dict_pairs(Usual, usual, Pairs),
    load_stage(upos, Tags, Terms, First),
    load_stage(morphology, Tags, Terms, Second),
    load_lemmatizer(Terms, Lemmatizer),
    findall(Column, ( between(3, 6, Column), once(learnt(Column, Tags, Terms)) ), Columns),
    (   forall(member(_-[tag(UPOS, _, _)|_], Tags), universal(UPOS))
    ->  Universal = true
    ;   Universal = false
    ).

universal(Tag) :-
    memberchk(Tag, [ 'ADJ', 'ADP', 'ADV', 'AUX', 'CCONJ', 'DET', 'INTJ', 'NOUN', 'NUM', 'PART',
                     'PRON', 'PROPN', 'PUNCT', 'SCONJ', 'SYM', 'VERB', 'X'
                   ]).

%   The columns of CoNLL-U: 3 is the lemma, and 4 to 6 are the three fields of a tag/3.

learnt(3, _, Terms) :-
    memberchk(lemmas(_, _), Terms).
learnt(Column, Tags, _) :-
    Place is Column - 3,
    member(_-Full, Tags),
    member(Tag, Full),
    arg(Place, Tag, Value),
    Value \== '_'.

part(Coarse-Full, Coarse-Variants) :-
    atom(Coarse),
    forall(member(Tag, Full), ( Tag = tag(U, X, F), maplist(atom, [U, X, F]) )),
    compound_name_arguments(Variants, variants, Full).

load_stage(Name, Tags, Terms, stage(Encoder, Decisions, Perceptron)) :-
    stage_parts(Name, Tags, Terms, Encoder, Scheme, Decisions, Classes),
    load_perceptron(Scheme, Name, Classes, Terms, Perceptron).

%!  tag_graph(+Tagger, +Graph0, -Graph) is det.
%
%   Graph is Graph0 with predicted lemmas, UPOS, XPOS and features. Only the
%   forms of Graph0 are looked at.

tag_graph(Tagger, graph(Tokens0, Extras), Graph) :-
    tag_tokens(Tagger, ignored, Tokens0, Tokens),
    Graph = graph(Tokens, Extras).

%!  tag_around(+Tagger, +Graph0, -Graph) is det.
%
%   As tag_graph/3, but a word that has a UPOS in Graph0 keeps that part of
%   speech, and its other columns are chosen to fit.

tag_around(Tagger, graph(Tokens0, Extras), graph(Tokens, Extras)) :-
    tag_tokens(Tagger, kept, Tokens0, Predicted),
    maplist(with_unknown_part(Tagger), Tokens0, Predicted, Tokens).

with_unknown_part(Tagger, Given, Predicted, Token) :-
    (   ( Given = token(_, _, _, '_', _, _, _, _, _, _) ; known_part(Tagger, Given) )
    ->  Token = Predicted
    ;   Token = Given
    ).

%!  known_part(+Tagger, +Token) is semidet.
%
%   The treebank of Tagger had the part of speech of Token, or had none at all.

known_part(Tagger, Token) :-
    token_entry(Token, entry(_, _, _, Coarse, _, _, _)),
    tagger_parts(Tagger, Parts),
    once(( arg(_, Parts, Coarse-_) ; \+ tagged_treebank(Tagger) )).

%!  seen_word(+Tagger, +Form:atom) is semidet.
%
%   The treebank of Tagger had Form, in some case.

seen_word(Tagger, Form) :-
    tagger_usual(Tagger, Usual),
    folded(Form, Folded),
    get_dict(Folded, Usual, _).

%!  universal_tags(+Tagger) is semidet.
%
%   The treebank of Tagger had the parts of speech of Universal Dependencies.

universal_tags(Tagger) :-
    tagger_universal(Tagger, true).

%!  tagged_treebank(+Tagger) is semidet.
%
%   The treebank of Tagger had parts of speech.

tagged_treebank(Tagger) :-
    tagger_columns(Tagger, Columns),
    once(( memberchk(4, Columns) ; memberchk(5, Columns) )).

%!  complete_tags(+Tagger, +Tokens0:list, -Tokens:list) is det.
%
%   Tokens keep the lemmas, tags and features of Tokens0. A column that the
%   treebank had, and that is empty in all of Tokens0, is predicted.

complete_tags(Tagger, Tokens0, Tokens) :-
    tagger_columns(Tagger, Columns),
    exclude(filled(Tokens0), Columns, Missing),
    (   Missing == []
    ->  Tokens = Tokens0
    ;   tag_tokens(Tagger, kept, Tokens0, Predicted),
        maplist(merged(Missing), Tokens0, Predicted, Tokens)
    ).

filled(Tokens, Column) :-
    member(Token, Tokens),
    \+ arg(Column, Token, '_'),
    !.

merged(Columns, Given, Predicted, Token) :-
    duplicate_term(Given, Token),
    maplist(copy_column(Predicted, Token), Columns).

copy_column(From, To, Column) :-
    arg(Column, From, Value),
    setarg(Column, To, Value).

%   Given is `kept` if a token's own UPOS is to overrule the first stage, else `ignored`.

tag_tokens(tagger(Usual, First, Second, Parts, Lemmatizer, _, _), Given, Tokens0, Tokens) :-
    maplist(bare_entry(Usual), Tokens0, Bare),
    findall(1, member(_, Bare), Ones),
    predict(First, Bare, Ones, Guessed),
    (   Given == kept
    ->  maplist(given_part(Parts), Tokens0, Guessed, Chosen)
    ;   Chosen = Guessed
    ),
    maplist(with_part(Parts), Bare, Chosen, Entries),
    predict(Second, Entries, Chosen, Variants),
    maplist(full_tag(Parts), Chosen, Variants, Tags),
    maplist(tagged(Lemmatizer), Tokens0, Entries, Tags, Tokens).

given_part(Parts, Token, Guessed, Part) :-
    (   token_field(upos, Token, UPOS),
        arg(Given, Parts, UPOS-_)
    ->  Part = Given
    ;   Part = Guessed
    ).

bare_entry(Usual, Token, Entry) :-
    token_field(form, Token, Form),
    token_entry(token(_, Form, '_', '_', '_', '_', _, _, _, _), Plain),
    with_usual_tags(Usual, Plain, Entry).

predict(stage(Encoder, Decisions, Perceptron), Entries, Places, Classes) :-
    window(Encoder, Entries, Window),
    maplist(argument(Decisions), Places, Wanted),
    sweep(Wanted, Window, 1, 1, predict, Perceptron, Classes).

argument(Term, Place, Argument) :-
    arg(Place, Term, Argument).

with_part(Parts, entry(Form, Folded, _, _, _, _, Usual), Part,
          entry(Form, Folded, '_', Coarse, '_', '_', Usual)) :-
    arg(Part, Parts, Coarse-_).

full_tag(Parts, Part, Variant, Tag) :-
    arg(Part, Parts, _-Variants),
    arg(Variant, Variants, Tag).

tagged(Lemmatizer, token(Id, Form, _, _, _, _, Head, Relation, Deps, Misc),
       entry(_, Folded, _, Coarse, _, _, _), tag(UPOS, XPOS, Feats),
       token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc)) :-
    entry_lemma(Lemmatizer, entry(Form, Folded, '_', Coarse, XPOS, Feats, '_'), Lemma).
