mechanisms:
  - id: face-film-lost
    name: The film between the seal faces is lost
    explanation: With no liquid between them, the faces overheat within seconds.
    signs: {seal-leaks: usually}
    source: bachus ch. 14
