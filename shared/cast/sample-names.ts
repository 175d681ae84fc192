function words(text: string): readonly string[] {
  return text.split(' ');
}

/** Changing a list changes the world that each seed gives. */
export const sampleNames = {
  Male: words(
    'Aulus Bassus Cadoc Castor Decimus Drusus Eudo Evander Faustus Felix Gaius Gerold Hanno Ilian Jovan Kaeso Leontes Lucan Magnus Milo Nerva Odo Orestes Paulus Quintus Radomir Rufus Sextus Silvan Tariq Theron Tullus Ulric Valens Vigo Wulfric Xanthos Yaromir Zeno Zosimus',
  ),
  Female: words(
    'Aelia Alba Berenice Brunna Camilla Cassia Daria Dobrava Eudora Fausta Flavia Galla Gisela Helena Idony Irene Julia Justina Kalliope Livia Lucilla Marcia Mirela Nerissa Octavia Oda Placidia Prisca Quinta Rada Sabina Serena Tanith Thecla Ursa Valeria Vesna Wilmot Zahra Zenobia',
  ),
  families: words(
    'Albinus Ambrose Arvan Balbus Barca Belisar Brannoc Calvus Carbo Corvin Crispin Dacian Drago Durand Egnar Falco Firmus Florian Gallus Gratian Halvard Hostil Isauric Ivren Jovian Kestrel Korvath Laskar Lentul Lupo Macer Maro Merobad Naso Norban Oriel Ostrov Pansa Petron Pulcher Quillon Ravenn Regul Rusk Sabin Scaurus Severan Stilic Strabo Tarvos Thrax Torquil Ulpian Urs Varro Vesk Vitell Volusian Wendt Zaric',
  ),
  epithets: words('Bold Quiet Just Lame Fair Grey Pious Lucky Stern Young').map((word) => `the ${word}`),
  placeStarts: words('Ash Bright Cold Crow Elder Fen Gull High Iron Mill Oak Red Salt Stone Thorn Wolf'),
  placeEnds: words('bridge bury cross dale field ford gate haven hold mere stead wick'),
};
