:- module(hornparse_collins_model,
          [ train_collins_model/3,      % +Treebank, -Model, +Options
            load_collins_model/2,       % +Source, -Model
            save_collins_model/2,       % +File, +Model
            collins_model_parse/3,      % +Model, +Sentence, -Graph
            collins_model_parse/4,      % +Model, +Sentence, -Graph, +Options
            collins_model_links/4,      % +Model, +Sentence, -Table, +Options
            collins_model_text/2,       % +Model, -Text
            collins_model_size/2,       % +Model, -Sentences
            print_link_table/1          % +Table
          ]).
:- use_module('../../support/errors', [raise/2, raise/3, warn/2]).
:- autoload(library(lists), [append/2, member/2]).
:- autoload(library(option), [option/3]).
:- autoload('../../formats/treebanks/conll', [read_placed_graphs/2]).
:- autoload('../../formats/files/model_file', [model_text/4, read_model_file/5, write_model_file/4]).
:- autoload('../../text/reading', [source_name/2]).
:- autoload('../../support/limits', [within_limit/2]).
:- autoload('../../support/seeded', [with_seed/2]).
:- autoload('../../structures/dependency_graph', [fallback_graph/4, graph_with_pairs/3]).
:- autoload('../../support/argument_checks', [count_option/4, intact/2, seed_option/2]).
:- autoload('../../learning/segmenter', [load_segmenter/2, sentence_graph/3, train_segmenter/3]).
:- autoload('../../learning/tagger', [load_tagger/2, tag_graph/3, tagged_treebank/1, train_tagger/3]).
:- autoload(decoding, [best_pairs/3, known_tag/2, link_estimates/4, load_links/2]).
:- autoload(link_table, [link_table_text/3]).
:- autoload(training, [link_terms/2]).
:- autoload('../../support/options', [known_options/2]).

/** <module> Collins' dependency parser (section 11.7.5, exercise 11.10)

It tags the words, reduces each noun group to its head, and chooses the tree
with the largest product of link probabilities. A model is an ordinary term that
needs no freeing. It is large: pass it on, but do not assert or collect it.
*/

:- multifile user:portray/1.
user:portray(Model) :-
    is_model(Model),
    arg(1, Model, Count),
    integer(Count),
    format('<collins_model of ~D sentences>', [Count]).

%!  train_collins_model(+Treebank, -Model, +Options:list) is det.
%
%   Treebank is a source for read_graphs/2. The options are for the tagger:
%   tagger_epochs(Count), by default 5, and seed(Integer).

train_collins_model(Treebank, Model, Options) :-
    known_options(Options, [tagger_epochs, seed]),
    count_option(tagger_epochs, Options, 1, _),
    seed_option(Options, Seed),
    findall(Found, trained_terms(Treebank, Options, Seed, Found), [Terms]),
    terms_model(Terms, nowhere, Model).

trained_terms(Treebank, Options, Seed, Terms) :-
    read_placed_graphs(Treebank, Placed),
    (   member(Place-graph(Tokens, _), Placed),
        memberchk(token(Id, _, _, _, _, _, none, _, _, _), Tokens)
    ->  raise(input, untrainable(headless(Id)), Place)
    ;   findall(Graph, ( member(_-Graph, Placed), Graph \= graph([], _) ), Graphs)
    ),
    train_tagger(Graphs, Options, Tagger),
    once(with_seed(Seed, train_segmenter(Graphs, Options, Segmenter))),
    link_terms(Graphs, Links),
    length(Graphs, Count),
    append([[sentences(Count)], Segmenter, Tagger, Links], Terms),
    !.

%!  load_collins_model(+Source, -Model) is det.
%
%   Source is a file that save_collins_model/2 wrote. It is read as data.
%
%   @error `model` if it is damaged, of another kind, or too new.

load_collins_model(Source, Model) :-
    read_model_file(Source, [collins-1], _, _, Terms),
    source_name(Source, Name),
    terms_model(Terms, file(Name), Model).

terms_model(Terms, Place, collins_model(Count, Store, Segmenter, Tagger, Links)) :-
    intact(( memberchk(sentences(Count), Terms),
             integer(Count),
             load_segmenter(Terms, Segmenter),
             load_tagger(Terms, Tagger),
             load_links(Terms, Links)
           ),
           Place),
    trie_new(Store),                    % off the stacks, until the model is saved
    trie_insert(Store, terms, Terms).

%!  save_collins_model(+File, +Model) is det.
%
%   Write Model as text, gzipped if File ends in `.gz`.

save_collins_model(File, Model) :-
    saved_terms(Model, Terms),
    write_model_file(File, collins, 1, Terms).

%!  collins_model_text(+Model, -Text:string) is det.
%
%   Text is what save_collins_model/2 would write.

collins_model_text(Model, Text) :-
    saved_terms(Model, Terms),
    model_text(collins, 1, Terms, Text).

%!  collins_model_size(+Model, -Sentences:integer) is det.
%
%   Model was trained on this many Sentences.

collins_model_size(Model, Sentences) :-
    part(1, Model, Sentences).

saved_terms(Model, Terms) :-
    part(2, Model, Store),
    trie_lookup(Store, terms, Terms).

is_model(Term) :-
    compound(Term),
    compound_name_arity(Term, collins_model, 5).

part(Place, Model, Part) :-
    (   is_model(Model)
    ->  arg(Place, Model, Part)
    ;   raise(usage, bad_value(model, Model, 'what load_collins_model/2 gives'))
    ).

%!  collins_model_parse(+Model, +Sentence, -Graph) is det.
%!  collins_model_parse(+Model, +Sentence, -Graph, +Options:list) is det.
%
%   Graph is the most probable projective tree with one root over Sentence,
%   which is text, a list of words or a graph. Time is cubic in its length.
%
%     - gold_tags(true): use the tags of the graph Sentence
%     - max_length(Count): a longer sentence gets a chain of words, marked by
%       the comment `# fallback`; by default 400

collins_model_parse(Model, Sentence, Graph) :-
    collins_model_parse(Model, Sentence, Graph, []).

collins_model_parse(Model, Sentence, Graph, Options) :-
    tagged_sentence(Model, Sentence, Options, Tagged, Excess),
    (   Excess = over(Most)
    ->  format(atom(Reason), 'more than ~d words', [Most]),
        fallback_graph(Tagged, true, Reason, Graph)
    ;   part(5, Model, Links),
        Tagged = graph(Tokens, _),
        findall(Found, once(best_pairs(Links, Tokens, Found)), [Pairs]),
        graph_with_pairs(Tagged, Pairs, Graph)
    ).

tagged_sentence(Model, Sentence, Options, Tagged, Excess) :-
    known_options(Options, [gold_tags, max_length]),
    count_option(max_length, Options, 400, Most),
    given_graph(Sentence, Model, Given),
    Given = graph(Tokens, _),
    length(Tokens, Length),
    within_limit(sentence_length, Length),
    ( Length > Most -> Excess = over(Most) ; Excess = none ),
    part(4, Model, Tagger),
    (   Tokens == []
    ->  Tagged = Given
    ;   option(gold_tags(false), Options, false)
    ->  once(tag_graph(Tagger, Given, Tagged))
    ;   memberchk(token(_, _, _, '_', '_', _, _, _, _, _), Tokens),
        tagged_treebank(Tagger)
    ->  raise(usage, no_gold_tags)
    ;   Tagged = Given,
        part(5, Model, Links),
        (   member(Token, Tokens),
            known_tag(Links, Token)
        ->  true
        ;   warn(foreign_tags, nowhere)
        )
    ).

given_graph(Sentence, Model, Graph) :-
    part(3, Model, Segmenter),
    once(sentence_graph(Segmenter, Sentence, Graph)).

%!  collins_model_links(+Model, +Sentence, -Table, +Options:list) is det.
%
%   Table is `link_table(Graph, Groups, Links)`: the parse, its noun groups as
%   First-Last, and for each link that the parser weighed
%
%       link(Dependent, Head, Relation, Probability, Level,
%            distance(Side, Adjacent, Verb, Commas))
%
%   Level says what the estimate rests on: both `words`, one `word`, the `tags`
%   or `none`. Options are those of collins_model_parse/4.

collins_model_links(Model, Sentence, link_table(Graph, Groups, Estimates), Options) :-
    tagged_sentence(Model, Sentence, Options, Tagged, Excess),
    (   Excess = over(Most)
    ->  raise(limit, link_table_too_long(Most))
    ;   part(5, Model, Links),
        Tagged = graph(Tokens, _),
        once(( link_estimates(Links, Tokens, Groups, Estimates),
               best_pairs(Links, Tokens, Pairs)
             )),
        graph_with_pairs(Tagged, Pairs, Graph)
    ).

%!  print_link_table(+Table) is det.
%
%   Print the reduced sentence, and the three most probable links of each word.

print_link_table(Table) :-
    link_table_text(Table, 3, Text),
    writeln(Text).
