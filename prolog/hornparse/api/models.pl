:- module(hornparse_models,
          [ load_model/2,               % +Source, -Model
            save_model/2,               % +File, +Model
            free_model/1,               % +Model
            model_property/2,           % +Model, ?Property
            model_parse/3,              % +Model, +Sentence, -Parse
            model_parse/4,              % +Model, +Sentence, -Parse, +Options
            model_sentences/3,          % +Model, +Text, -Sentences
                                        % For a host language only:
            read_model/4,               % +Source, +Kinds, -Kind, -Model
            model_saved_text/2,         % +Model, -Text
            prepare_model/1,            % +Model
            model_analysis/5,           % +Model, +Sentence, +Most, +Options, -Analysis
            model_changes/5,            % +Model, +Packed, +Options, -Changes, -Extras
            next_sentences/5,           % +Splitter, +Reader0, +Chunk, -Sentences, -Reader
            several_sentences/2,        % +Model, +Line
            model_fallback/5            % +Model, +Sentence, +Reason, +Options, -Parse
          ]).
:- autoload(library(error), [is_of_type/2]).
:- autoload(library(lists), [member/2, same_length/2]).
:- autoload(library(pairs), [pairs_values/2]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- autoload('../text/encoding', [composed/2]).
:- autoload('../text/paragraphs', [paragraph_sentences/5]).
:- autoload('../text/reading', [read_lines/2, source_name/2, split_words/2]).
:- autoload('../structures/dependency_graph', [graph_tagged_words/2, must_be_graph/1]).
:- autoload('../formats/files/model_file', [model_file_kind/2]).
:- autoload('../formats/treebanks/sentence_input', [more_sentences/5]).
:- autoload('../learning/segmentation/sentence_ends', [sentence_starts/4]).
:- autoload('../constituency/lexicon', [known_word/2]).
:- autoload('../constituency/model',
            [ free_treebank_model/1, load_treebank_model/2, save_treebank_model/2,
              treebank_model_property/2, treebank_model_text/2
            ]).
:- autoload('../constituency/parser',
            [prepare_treebank_model/1, sentence_fallback/4, treebank_analysis/5]).
:- autoload('../dependency/pipeline', [dependency_fallback/5, dependency_judge/2]).
:- autoload('../dependency/trained_model',
            [ dependency_model_kind/2, dependency_model_property/2, dependency_model_text/2,
              save_dependency_model/2
            ]).
:- autoload('../dependency/collins/model', [collins_analysis/4, load_collins_model/2]).
:- autoload('../dependency/nivre/nivre_model', [load_nivre_model/2, nivre_analysis/4]).

/** <module> One interface for every trained model

    ?- load_model('my.model', Model),
       model_property(Model, kind(Kind)),
       model_parse(Model, "Bring the meal.", Parse, [time_limit(5)]).

There are four kinds of model, in two families. The kinds `pcfg` and
`lexicalized` parse into phrases, and give a tree. The kinds `nivre` and `collins`
parse into dependencies, and give a graph. This module only finds out which it
has, and passes the work on.
*/

%   kind(?Kind, ?Loader)

kind(pcfg,        load_treebank_model).
kind(lexicalized, load_treebank_model).
kind(nivre,       load_nivre_model).
kind(collins,     load_collins_model).

%   family(@Model, -Family): Family is `phrases` or dependencies(Kind).

family(Model, Family) :-
    (   nonvar(Model),                  % subsumes_term/2 would walk all of a large model
        Model = treebank_model(_)
    ->  Family = phrases
    ;   dependency_model_kind(Model, Kind)
    ->  Family = dependencies(Kind)
    ;   raise(usage, bad_value(model, Model, 'what load_model/2 gives'))
    ).

%!  load_model(+Source, -Model) is det.
%
%   Source is a file, gzipped or not, or `text(Text)`, with a model of any kind.
%   It is read as data: nothing in it runs.
%
%   @error `model` if it is no model, cut short, damaged or too new.

load_model(Source, Model) :-
    findall(Kind, kind(Kind, _), Kinds),
    read_model(Source, Kinds, _, Model).

%!  read_model(+Source, +Kinds:list(atom), -Kind:atom, -Model) is det.
%
%   As load_model/2, for a model that must be of one of Kinds.

read_model(Source, Kinds, Kind, Model) :-
    source_name(Source, Name),
    (   model_file_kind(Source, Found)
    ->  true
    ;   raise(model, not_a_model, file(Name))
    ),
    (   memberchk(Found, Kinds),
        kind(Found, Loader)
    ->  Kind = Found,
        call(Loader, Source, Model)
    ;   raise(model, model_kind(Found, Kinds), file(Name))
    ).

%!  save_model(+File, +Model) is det.
%
%   Write Model atomically, as text, gzipped if File ends in `.gz`.

save_model(File, Model) :-
    (   family(Model, phrases)
    ->  save_treebank_model(File, Model)
    ;   save_dependency_model(File, Model)
    ).

%!  model_saved_text(+Model, -Text:string) is det.
%
%   Text is what save_model/2 would write.

model_saved_text(Model, Text) :-
    (   family(Model, phrases)
    ->  treebank_model_text(Model, Text)
    ;   dependency_model_text(Model, Text)
    ).

%!  free_model(+Model) is det.
%
%   Release the memory of Model, which must not be used again.

free_model(Model) :-
    (   family(Model, phrases)
    ->  free_treebank_model(Model)
    ;   true                            % an ordinary term: the garbage collector does it
    ).

%!  model_property(+Model, ?Property) is nondet.
%
%   Every model has kind(Kind). For the rest see treebank_model_property/2 and
%   nivre_model_property/2; Collins' has sentences(Count). Semidet if Property is
%   bound.

model_property(Model, Property) :-
    (   family(Model, phrases)
    ->  treebank_model_property(Model, Property)
    ;   dependency_model_property(Model, Property)
    ).

%!  prepare_model(+Model) is det.
%
%   Do now what the first sentence would otherwise pay for within its time limit.

prepare_model(Model) :-
    (   family(Model, phrases)
    ->  prepare_treebank_model(Model)
    ;   true
    ).

%!  model_parse(+Model, +Sentence, -Parse) is det.
%!  model_parse(+Model, +Sentence, -Parse, +Options:list) is det.
%
%   Parse is the best tree or graph of Sentence, which is text, a graph, or a list
%   of words, each of which may be Word/Tag. Every kind takes these options:
%
%     - gold_tags(Boolean): true uses the tags of Sentence, written `word/TAG` in
%       text, and false ignores them. By default only those of a list are used.
%     - max_length(Count): a longer sentence gets a marked fallback
%     - time_limit(Seconds)
%
%   For those of one kind, see treebank_model_parse/4 and nivre_model_parse/4.
%
%   @error `limit` when the time is up.

model_parse(Model, Sentence, Parse) :-
    model_parse(Model, Sentence, Parse, []).

model_parse(Model, Sentence, Parse, Options) :-
    model_analysis(Model, Sentence, 1, Options, Analysis),
    best_parse(Analysis, Parse).

best_parse(trees([_-Tree|_]), Tree).
best_parse(parsed(Graph), Graph).
best_parse(fallback(_, Parse), Parse).

%!  model_analysis(+Model, +Sentence, +Most:integer, +Options, -Analysis) is det.
%
%   Analysis is trees(Pairs), with LogProbability-Tree for up to Most trees, or
%   parsed(Graph), or fallback(Reason, Parse), where Reason is `no_parse` or
%   too_long(MaxLength).

model_analysis(Model, Sentence, Most, Options, Analysis) :-
    family(Model, Family),
    analysis(Family, Model, Sentence, Most, Options, Analysis).

analysis(phrases, Model, Sentence, Most, Options, Analysis) :-
    phrase_input(Sentence, Options, Input, Others),
    treebank_analysis(Model, Input, Most, Others, Analysis).
analysis(dependencies(Kind), Model, Sentence, _, Options, Analysis) :-
    (   Kind == nivre
    ->  nivre_analysis(Model, Sentence, Options, Analysis)
    ;   collins_analysis(Model, Sentence, Options, Analysis)
    ).

%   A treebank model takes a graph as its tagged words. Their tags count only if asked for.

phrase_input(Sentence, Options, Input, Others) :-
    (   subsumes_term(graph(_, _), Sentence)
    ->  must_be_graph(Sentence),
        graph_tagged_words(Sentence, Input),
        (   is_list(Options),
            \+ memberchk(gold_tags(_), Options)
        ->  Others = [gold_tags(false)|Options]
        ;   Others = Options
        )
    ;   Input-Others = Sentence-Options
    ).

%!  model_changes(+Model, +Packed, +Options, -Changes:list, -Extras) is det.
%
%   As model_parse/4 with a dependency model, for a caller in another language that has a
%   graph. Passing all its cells as terms, there and back, takes a third as long as parsing.
%   So Packed is cells(Separator, Text, Extras), where Text has the columns of each word but
%   its number and head. Changes has Number-Values for each column of CoNLL-U that differs,
%   with Values joined in the same way if they can be. Extras is `same` if it is.

model_changes(Model, cells(Separator, Text, Extras0), Options, Changes, Extras) :-
    atomic_list_concat(Cells, Separator, Text),
    cell_tokens(Cells, 1, Tokens0),
    model_parse(Model, graph(Tokens0, Extras0), graph(Tokens, Extras1), Options),
    ( Extras1 == Extras0 -> Extras = same ; Extras = Extras1 ),
    findall(Column-Packed,
            ( between(3, 10, Column),
              column(Tokens, Column, Values),
              \+ column(Tokens0, Column, Values),
              packed(Values, Separator, Packed)
            ),
            Changes).

cell_tokens([], _, []).
cell_tokens([Form, Lemma, UPOS, XPOS, Feats, Relation, Deps, Misc|Cells], Id,
            [token(Id, Form, Lemma, UPOS, XPOS, Feats, none, Relation, Deps, Misc)|Tokens]) :-
    Next is Id + 1,
    cell_tokens(Cells, Next, Tokens).

packed(Values, Separator, Packed) :-
    atomic_list_concat(Values, Separator, Text),
    (   split_string(Text, Separator, "", Parts),
        same_length(Parts, Values)
    ->  atom_string(Text, Packed)
    ;   Packed = Values
    ).

column([], _, []).
column([Token|Tokens], Column, [Value|Values]) :-
    arg(Column, Token, Value),
    column(Tokens, Column, Values).

%!  model_fallback(+Model, +Sentence, +Reason:text, +Options, -Parse) is det.
%
%   Parse is a marked stand-in for a sentence whose parsing raised an error, so
%   that a file of parses still has one for each sentence.

model_fallback(Model, Sentence, Reason, Options, Parse) :-
    (   family(Model, phrases)
    ->  phrase_input(Sentence, Options, Input, Others),
        catch(sentence_fallback(Model, Input, Others, Parse),
              error(hornparse(limit, _), _),
              Parse = tree('FALLBACK', []))
    ;   dependency_fallback(Model, Sentence, Reason, Options, Parse)
    ).

%!  model_sentences(+Model, +Text, -Sentences:list(string)) is det.
%
%   Sentences are those of the running Text, in which a line break is a space and a blank
%   line ends a paragraph. A dependency model has learnt from its treebank where sentences
%   end. The other kinds go by punctuation and by the abbreviations in their treebank.

model_sentences(Model, Text, Sentences) :-
    (   is_of_type(text, Text)
    ->  read_lines(text(Text), Lines)
    ;   raise(usage, bad_value(text, Text, 'an atom or a string'))
    ),
    judge(Model, Judge),
    paragraph_sentences(sentence_starts(Judge), false, 1-Lines, Numbered, _),
    pairs_values(Numbered, Sentences).

judge(Model, Judge) :-
    (   family(Model, phrases)
    ->  Judge = rules(hornparse_models:known_word(Model))
    ;   dependency_judge(Model, Judge)
    ).

%!  next_sentences(+Splitter, +Reader0, +Chunk, -Sentences:list(pair), -Reader) is semidet.
%
%   As more_sentences/5. Splitter is a model that splits running text, or `none` if each
%   line of text is a sentence.

next_sentences(Splitter, Reader0, Chunk, Sentences, Reader) :-
    (   Splitter == none
    ->  Unit = lines
    ;   judge(Splitter, Judge),
        Unit = paragraphs(sentence_starts(Judge))
    ),
    more_sentences(Unit, Reader0, Chunk, Sentences, Reader).

%!  several_sentences(+Model, +Line:text) is semidet.
%
%   A sentence ends inside Line, both by its punctuation and in the view of Model.

several_sentences(Model, Line) :-
    composed(Line, Composed),
    split_words(Composed, Pieces),
    atomic_list_concat(Pieces, ' ', Text),
    sentence_starts(rules(hornparse_models:no_word), Text, true, [First|Others]),
    judge(Model, Judge),
    sentence_starts(Judge, Text, true, Starts),
    once(( member(Start, [First|Others]), memberchk(Start, Starts) )).

no_word(_) :-
    fail.
