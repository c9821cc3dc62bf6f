// The words of a clock table, in the languages that Emacs writes it in.
import {type Parameters, refuseValue} from './parameters.js'

const ENGLISH = {
  caption: 'Clock summary at',
  file: 'File',
  level: 'L',
  timestamp: 'Timestamp',
  headline: 'Headline',
  time: 'Time',
  all: 'ALL',
  total: 'Total time',
  fileTotal: 'File time'
}

export type Words = typeof ENGLISH

const LANGUAGES = new Map<string, Words>([
  ['en', ENGLISH],
  [
    'de',
    {
      caption: 'Erstellt am',
      file: 'Datei',
      level: 'E',
      timestamp: 'Zeitstempel',
      headline: 'Kopfzeile',
      time: 'Dauer',
      all: 'GESAMT',
      total: 'Gesamtdauer',
      fileTotal: 'Dateizeit'
    }
  ],
  [
    'es',
    {
      caption: 'Generado el',
      file: 'Archivo',
      level: 'N',
      timestamp: 'Fecha y hora',
      headline: 'Tarea',
      time: 'Duración',
      all: 'TODO',
      total: 'Duración total',
      fileTotal: 'Tiempo archivo'
    }
  ],
  [
    'fr',
    {
      caption: 'Horodatage sommaire à',
      file: 'Fichier',
      level: 'N',
      timestamp: 'Horodatage',
      headline: 'En-tête',
      time: 'Durée',
      all: 'TOUT',
      total: 'Durée totale',
      fileTotal: 'Durée fichier'
    }
  ],
  [
    'nl',
    {
      caption: 'Klok overzicht op',
      file: 'Bestand',
      level: 'N',
      timestamp: 'Tijdstip',
      headline: 'Rubriek',
      time: 'Duur',
      all: 'ALLES',
      total: 'Totale duur',
      fileTotal: 'Bestandstijd'
    }
  ],
  [
    'nn',
    {
      caption: 'Tidsoversyn',
      file: 'Fil',
      level: 'N',
      timestamp: 'Tidspunkt',
      headline: 'Overskrift',
      time: 'Tid',
      all: 'ALLE',
      total: 'Total tid',
      fileTotal: 'Filtid'
    }
  ],
  [
    'pl',
    {
      caption: 'Podsumowanie zegara na',
      file: 'Plik',
      level: 'P',
      timestamp: 'Data i godzina',
      headline: 'Nagłówek',
      time: 'Czas',
      all: 'WSZYSTKO',
      total: 'Czas całkowity',
      fileTotal: 'Czas pliku'
    }
  ],
  [
    'pt-BR',
    {
      caption: 'Resumo das horas em',
      file: 'Arquivo',
      level: 'N',
      timestamp: 'Data e hora',
      headline: 'Título',
      time: 'Hora',
      all: 'TODOS',
      total: 'Hora total',
      fileTotal: 'Hora do arquivo'
    }
  ],
  [
    'sk',
    {
      caption: 'Časový súhrn pre',
      file: 'Súbor',
      level: 'L',
      timestamp: 'Časová značka',
      headline: 'Záhlavie',
      time: 'Čas',
      all: 'VŠETKO',
      total: 'Celkový čas',
      fileTotal: 'Čas súboru'
    }
  ]
])

export const wordsOf = (parameters: Parameters): Words =>
  LANGUAGES.get(parameters.get('lang') || 'en') ??
  refuseValue(parameters, 'lang', `one of ${[...LANGUAGES.keys()].join(', ')}`)
