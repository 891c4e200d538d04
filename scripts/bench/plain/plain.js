// The least that a page can do: draw the elements, and copy a text box into one of them.
const list = document.querySelector('main');
const box = document.querySelector('input');
const count = Number(new URLSearchParams(location.search).get('elements'));
let chosen;

for (let index = 0; index < count; index++) {
  const item = document.createElement(index % 5 === 0 ? 'h2' : 'p');
  item.textContent = `Item ${index} text`;
  list.append(item);
}

list.addEventListener('click', ({ target }) => {
  chosen = target;
  box.value = chosen.textContent;
});
box.addEventListener('input', () => (chosen.textContent = box.value));
