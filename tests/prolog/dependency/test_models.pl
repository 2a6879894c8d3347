:- module(test_models, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(plunit)).
:- use_module('../../../prolog/hornparse').

trained(pcfg, Model) :- train_pcfg_model(harbour, Model, []).
trained(nivre, Model) :- train_nivre_model('restaurant-dependencies', Model, [epochs(2)]).
trained(collins, Model) :- train_collins_model('restaurant-dependencies', Model, []).

words(Parse, Words) :-
    (   Parse = graph(_, _)
    ->  graph_words(Parse, Words)
    ;   tagged_words(Parse, Tagged),
        findall(Word, member(Word/_, Tagged), Words)
    ).

raises(Goal, Class-Problem) :-
    catch(( Goal, fail ), error(hornparse(Class, Problem), _), true).

stops_in_time(Model) :-
    (   exists_source(library(time))
    ->  findall(the, between(1, 10_000, _), Long),
        raises(model_parse(Model, Long, _, [time_limit(0.01), max_length(10_000)]),
               limit-out_of_time(_))
    ;   raises(model_parse(Model, [the], _, [time_limit(1)]), usage-no_timer)
    ).

:- begin_tests(models).

test(each_kind_is_saved_loaded_and_used,
     [ forall(member(Kind, [pcfg, nivre, collins])),
       Found-Words == Kind-['The', waiter, slept, '.']
     ]) :-
    trained(Kind, Trained),
    tmp_file(model, File),
    save_model(File, Trained),
    free_model(Trained),
    load_model(File, Model),
    delete_file(File),
    model_property(Model, kind(Found)),
    model_parse(Model, "The waiter slept.", Parse),
    words(Parse, Words),
    raises(model_parse(Model, "He slept.", _, [max_lenght(3)]), usage-unknown(option, _, _)),
    stops_in_time(Model),
    free_model(Model).

test(running_text, Words == [['She', slept, '.'], ['He', ran, !]]) :-
    train_collins_model('restaurant-dependencies', Model, [tagger_epochs(1)]),
    model_sentences(Model, "She slept. He\nran!", Sentences),
    maplist(model_parse(Model), Sentences, Graphs),
    maplist(graph_words, Graphs, Words).

test(only_a_model_parses, throws(error(hornparse(usage, bad_value(model, _, _)), _))) :-
    model_parse('my.model', "He slept.", _).

test(a_misspelt_option_of_scoring, throws(error(hornparse(usage, unknown(option, _, _)), _))) :-
    attachment_scores('restaurant-dependencies', 'restaurant-dependencies', _, [max_lenght(3)]).

:- end_tests(models).
