@import dev.dotpanel.site.Example
@import java.util.List
@param List<Example> examples
<dialog id="gallery" aria-labelledby="gallery-title">
  <div class="bar">
    <h2 id="gallery-title" class="grow">Examples</h2>
    <button id="new-sketch" data-icon="edit">New sketch</button>
    <button id="close-gallery" class="quiet square" data-icon="close" aria-label="Close"></button>
  </div>
  <div class="shelves">
    <section id="your-work" hidden>
      <h3 class="label">Your work, saved in this browser</h3>
      <ul id="drafts"></ul>
    </section>
    <div id="examples">
      @for(Example example : examples)
        <a href="#example=${example.name()}" data-name="${example.name()}" data-source="${example.source()}">
          <div class="bench" aria-hidden="true"><div class="panel"></div></div>
          <b>${example.title()} <span class="label">${example.module()}</span></b>
          <span class="muted">${example.description()}</span>
        </a>
      @endfor
    </div>
  </div>
</dialog>
